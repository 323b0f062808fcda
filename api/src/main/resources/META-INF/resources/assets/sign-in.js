// Trades the token for a session cookie, then loads the address that was asked for.
'use strict';
document.getElementById('sign-in').addEventListener('submit', async (event) => {
  event.preventDefault();
  const field = document.getElementById('token');
  // A header holds bytes, and the server compares the token's UTF-8.
  const token = String.fromCharCode(...new TextEncoder().encode(field.value.trim()));
  const answer = await fetch('/session', {method: 'POST', headers: {Authorization: `Bearer ${token}`}}).catch(() => null);
  if (answer?.ok) {
    location.reload();
    return;
  }
  document.getElementById('token-error').textContent = answer?.status === 401
    ? 'That token is not known. Check that you copied all of it.'
    : 'Drumline does not answer. Try again in a moment.';
  field.setAttribute('aria-invalid', 'true');
  field.focus();
});
