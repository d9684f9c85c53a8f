import "../embed";
import { offerUpdates } from "../offline/updates";
import { find } from "./find";

void offerUpdates(find("#update", HTMLElement), find("#update button", HTMLButtonElement));
