// Asks for the studio's store. Saving makes no request.
import { button, field, hint, make, row, StatusLine, verbatimInput } from "./dom";
import { fetchableAddress, siteAddress } from "./link_forms";
import { Modal } from "./modal";
import { explain, ShareProblem } from "./problems";
import { forgetStore, savedStore, saveStore } from "./records";

function folderAt(text: string): string {
  const address = fetchableAddress(text);
  if (address.search) throw new ShareProblem("A store's address is a folder, with no ? in it.");
  return address.href.replace(/\/?$/, "/");
}

export function openStoreDialog(onChange = () => {}): void {
  const saved = savedStore();
  const address = verbatimInput({ inputMode: "url", value: saved?.address ?? `${siteAddress()}store/` });
  const user = verbatimInput({ value: saved?.user ?? "studio", autocomplete: "username" });
  const password = make("input", { type: "password", value: saved?.password ?? "", autocomplete: "current-password" });
  const status = new StatusLine();
  const apply = (change: () => void) => {
    try {
      change();
      modal.close();
      onChange();
    } catch (error) {
      status.say(explain(error, "The store could not be saved"), "problem");
    }
  };
  const form = make(
    "form",
    {},
    hint("A store keeps the encrypted takes behind short links. Whoever runs your studio's site has these details."),
    field("Store address", address),
    field("User name", user),
    field("Password", password),
    hint("They are kept in this browser, and are never part of a link."),
    row(
      make("button", { className: "primary" }, "Save store"),
      saved && button("Forget this store", () => apply(forgetStore), "plain"),
    ),
    status.element,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    apply(() => saveStore({ address: folderAt(address.value), user: user.value.trim(), password: password.value }));
  });
  const modal = new Modal("Store for short links", form);
}
