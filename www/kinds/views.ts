import type { DesignKind } from "../state/kinds";
import type { Session } from "../state/session";
import { OTHER_KINDS } from "./index";
import { KindView } from "./kind-view";
import { SetView } from "./set-view";

export function checkView(session: Session, name: DesignKind): KindView | SetView {
  const kind = OTHER_KINDS[name];
  return kind ? new KindView(session, kind) : new SetView(session);
}
