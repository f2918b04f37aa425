// Talking to mechbank. Requests go one after another, so that a later change is never overtaken by an earlier one.

let queue = Promise.resolve();
let unsent = 0;

export function post(address, fields) {
  unsent += 1;
  const reply = queue.then(() => send(address, fields)).finally(() => (unsent -= 1));
  queue = reply.catch(() => {});
  return reply;
}

export function whenSaved() {
  return queue;
}

export function isSaving() {
  return unsent > 0;
}

async function send(address, fields) {
  const options = { method: "POST", body: new URLSearchParams(fields), headers: { Accept: "application/json" } };
  try {
    return await (await fetch(address, options)).json();
  } catch {
    return { error: document.body.dataset.offline };
  }
}

// A link or a button must not leave the page while a change is still on its way.
document.addEventListener("click", async (event) => {
  const control = event.target.closest("a[href], button");
  if (!control || !isSaving()) return;
  event.preventDefault();
  while (isSaving()) await whenSaved();
  control.click();
});
