// The set-up view: its parts, and deleting the board.
import {byId, clearErrors, onSubmit, wrong} from './forms.js';
import './set-up-file.js';
import './set-up-connectors.js';
import './set-up-settings.js';

const form = byId('delete-form');

byId('delete').addEventListener('click', () => {
  form.reset();
  clearErrors(form);
  byId('delete-dialog').showModal();
});

onSubmit(form, async () => {
  const typed = byId('delete-key');
  if (typed.value.trim() !== drumline.board) throw wrong(typed, `Type ${drumline.board} to delete this board.`);
  await drumline.api('DELETE', `/boards/${drumline.board}`);
  location.assign('/');
});
