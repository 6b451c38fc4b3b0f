// Offers the earlier comments on a question while one is being written.

export function offerComments() {
  const field = document.querySelector("textarea[name=comment]");
  const offers = [...document.querySelectorAll("#comments button")].filter((button) => button instanceof HTMLElement);
  if (!(field instanceof HTMLTextAreaElement)) return;
  /** @param {HTMLElement | undefined} offer */
  const take = (offer) => {
    for (const other of offers) other.ariaCurrent = String(other === offer);
    if (offer) field.value = offer.textContent ?? "";
  };
  field.addEventListener("input", () => {
    for (const offer of offers) offer.hidden = !offer.textContent?.toLowerCase().includes(field.value.toLowerCase());
    take(undefined);
  });
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const fitting = offers.filter(({ hidden }) => !hidden);
    const at = fitting.findIndex(({ ariaCurrent }) => ariaCurrent === "true");
    const movesCaret = at < 0 && field.value.includes("\n");
    if (!step || fitting.length === 0 || movesCaret) return;
    event.preventDefault();
    take(fitting[Math.max(at + step, 0) % fitting.length]);
  });
  for (const offer of offers) {
    offer.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
    offer.addEventListener("click", () => take(offer));
  }
}
