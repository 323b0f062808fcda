// Pins items, and closes the view's dialogs.
'use strict';
document.addEventListener('click', async ({target}) => {
  if (target.matches('[data-close]')) target.closest('dialog').close();
  if (!target.matches('[data-pin]')) return;
  const item = target.dataset.pin;
  const pinned = !('pinned' in target.dataset);
  try {
    await drumline.api('POST', `/boards/${drumline.board}/events`, {item, pinned});
    drumline.say(pinned ? `${item} is pinned to the top.` : `${item} is no longer pinned.`);
  } catch (error) {
    drumline.say(error.message);
  }
});
