// Puts encrypted takes on the studio's store, and takes them off again.
import { shortLink, toBase64Url } from "./link_forms";
import { ShareProblem } from "./problems";
import { forgetLink, rememberLink, type SentLink, type Store, savedStore } from "./records";
import { download, request } from "./requests";
import { randomBytes, seal } from "./sealing";

const wrongPassword = "The store refused the name or the password. Check them under Store settings.";
const refusals: Record<number, string> = {
  401: wrongPassword,
  403: wrongPassword,
  413: "The take is larger than the store accepts. Share a selection, or the file.",
  429: "The store is busy. Try again in a minute.",
  507: "The store is full.",
};

function refusal({ status }: Response): ShareProblem {
  const advice = status < 500 ? "Check its address under Store settings." : "Tell whoever runs it.";
  return new ShareProblem(refusals[status] ?? `The store refused (HTTP ${status}). ${advice}`);
}

function change(store: Store, address: URL, options: RequestInit): Promise<Response> {
  const secret = btoa(String.fromCharCode(...new TextEncoder().encode(`${store.user}:${store.password}`)));
  const headers: HeadersInit = store.password ? { Authorization: `Basic ${secret}` } : {};
  return request(address, { ...options, headers, redirect: "error" });
}

/** A link is handed out only once the take has been fetched as its receiver will fetch it. */
async function checkReadable(address: URL, sealed: Blob, signal: AbortSignal): Promise<void> {
  const problem = "The store took the take but does not hand it back without a password, so a link would not open.";
  const copy = await download(address, { mostBytes: sealed.size, whenGone: problem, signal }).catch(() => null);
  signal.throwIfAborted();
  if (copy?.size !== sealed.size) throw new ShareProblem(problem);
}

export async function upload(
  store: Store,
  take: { title: string; bytes: Uint8Array<ArrayBuffer> },
  signal: AbortSignal,
): Promise<SentLink> {
  const { sealed, key } = await seal(take.bytes);
  const address = new URL(toBase64Url(randomBytes(16)), store.address);
  const sent = { address: address.href, link: shortLink(address, key), title: take.title, sentAt: Date.now() };
  // Listed first, so that a take which arrives while the tab or the dialog is closing can still be revoked.
  rememberLink(sent);
  try {
    const response = await change(store, address, { method: "PUT", body: sealed, signal });
    if (!response.ok) throw refusal(response);
  } catch (error) {
    if (!signal.aborted) forgetLink(sent);
    throw error;
  }
  await checkReadable(address, sealed, signal);
  return sent;
}

export async function revoke(sent: SentLink): Promise<void> {
  const store = savedStore();
  const folder = new URL("./", sent.address).href;
  // One store's password is never shown to another.
  if (store?.address !== folder) throw new ShareProblem(`To revoke this link, set the store to ${folder} again.`);
  const response = await change(store, new URL(sent.address), { method: "DELETE" });
  if (!response.ok && ![404, 410].includes(response.status)) throw refusal(response);
  forgetLink(sent);
}
