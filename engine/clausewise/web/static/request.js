// Talking to the server, and showing what went wrong when it says no.

export function alertUser(message) {
  const box = document.getElementById("alert");
  box.textContent = message;
  box.hidden = !message;
}

export async function post(address, body) {
  let response;
  try {
    response = await fetch(address, { method: "POST", body });
  } catch {
    throw new Error("Clausewise does not answer. Is 'clausewise serve' still running, and is each uploaded file unchanged?");
  }
  if (!response.ok) {
    const reply = await response.json().catch(() => ({}));
    throw new Error(reply.error ?? `The request was turned down: ${response.statusText}.`);
  }
  return response;
}

export function element(tag, className = "", text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}
