// The exam screen: the countdown, the keypad, and saving each change. The server's clock is the one that counts.
const clock = document.getElementById("clock");
const ends = Date.now() + 1000 * Number(clock.dataset.left);
const ticking = setInterval(() => {
  const left = Math.max(0, Math.round((ends - Date.now()) / 1000));
  const two = (number) => String(Math.floor(number) % 60).padStart(2, "0");
  clock.textContent = `${Math.floor(left / 3600)}:${two(left / 60)}:${two(left)}`;
  clock.classList.toggle("ending", left < 300);
  if (Date.now() > ends + 600) {
    clearInterval(ticking);
    location.replace(location.pathname);
  }
}, 250);

const form = document.getElementById("screen");
let saving = Promise.resolve();

// Saves go one after another, so that an earlier one cannot land on top of a later one.
function save() {
  saving = saving.then(async () => {
    const body = new URLSearchParams(new FormData(form));
    const reply = await fetch(location.pathname, { method: "POST", body, keepalive: true }).catch(() => null);
    if (reply?.status === 409) location.replace(location.pathname);
    document.getElementById("unsaved").hidden = reply?.status === 204;
  });
}

let settled = false;
form?.addEventListener("input", save);
form?.addEventListener("submit", (event) => {
  if (settled) return;
  event.preventDefault();
  saving.then(() => setTimeout(() => {
    settled = true;
    form.requestSubmit(event.submitter);
    settled = false;
  }));
});
form?.addEventListener("click", ({ target }) => {
  const key = target.dataset.type;
  if (!key) return;
  const box = form.elements.answer;
  if (key === "clear") box.value = "";
  else if (key === "back") box.value = box.value.slice(0, -1);
  else if (key === "-") box.value = box.value.startsWith("-") ? box.value.slice(1) : `-${box.value}`;
  else box.value += key;
  save();
});
