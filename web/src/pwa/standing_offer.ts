// Released pages offer an update only while a worker is waiting, and the browser ends that wait once every tab has
// closed. So a worker that serves an older page adds a script to it, which stands in for the waiting worker.
import { updateRequest } from "./protocol";

export const offerScriptName = "standing-offer.js";

/** Runs in the page, as text: it can use nothing else from this bundle. */
function standIn(request: string): void {
  const worker = Object.assign(new EventTarget(), {
    state: "installed",
    postMessage(_: unknown, [reply]: MessagePort[]) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data: agreed }) => {
        reply?.postMessage(agreed);
        if (!agreed) return;
        worker.state = "activated";
        worker.dispatchEvent(new Event("statechange"));
      };
      navigator.serviceWorker.controller?.postMessage(request, [port2]);
    },
  });
  const { prototype } = ServiceWorkerRegistration;
  const real = Object.getOwnPropertyDescriptor(prototype, "waiting")?.get;
  Object.defineProperty(prototype, "waiting", {
    get() {
      return real?.call(this) ?? worker;
    },
  });
}

export function offerScript(): Response {
  const headers = { "Content-Type": "text/javascript" };
  return new Response(`(${standIn})(${JSON.stringify(updateRequest)});`, { headers });
}

export async function withOffer(page: Response): Promise<Response> {
  const headers = new Headers(page.headers);
  headers.delete("Content-Length");
  const html = (await page.text()).replace("</head>", `<script src="./${offerScriptName}"></script></head>`);
  return new Response(html, { headers });
}
