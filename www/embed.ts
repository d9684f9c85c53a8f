// Registers <coilwright-calculator>. Loading this twice is harmless.
import { CalculatorElement } from "./element/calculator-element";
import { FigureElement } from "./ui/figure";

if (!customElements.get("coilwright-calculator")) {
  customElements.define("coilwright-figure", FigureElement);
  customElements.define("coilwright-calculator", CalculatorElement);
}
