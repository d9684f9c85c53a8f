import "../embed";
import { offerUpdates } from "../offline/updates";
import { find } from "./find";
import { followVisitor } from "./site-language";

followVisitor();

void offerUpdates(find("#update", HTMLElement), find("#update button", HTMLButtonElement));
