use super::boundary::{any_spring, argument, floats, optional, output, set};
use super::language::asked;
use crate::base::{Error, Language, Result, message};
use crate::files::{self, table};
use js_sys::{ArrayBuffer, Object, Uint8Array};
use wasm_bindgen::prelude::*;

/// The size is checked before anything is copied into the module.
fn file(bytes: &JsValue) -> Result<Vec<u8>> {
    let view = bytes
        .dyn_ref::<Uint8Array>()
        .cloned()
        .or_else(|| bytes.dyn_ref::<ArrayBuffer>().map(|buffer| Uint8Array::new(buffer)));
    let view = view.ok_or_else(|| Error::because("bytes", message!("not-bytes")))?;
    table::check_size(view.length() as usize)?;
    Ok(view.to_vec())
}

/// `length` is empty when the file gives deflections and the options no `freeLength`.
#[wasm_bindgen(
    js_name = readCurve,
    unchecked_return_type = "{ length: Float64Array; deflection: Float64Array; load: Float64Array; loadingPoints: number; warnings: Warning[] }"
)]
pub fn read_curve(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: &JsValue,
) -> Result<JsValue> {
    let (curve, result) = (table::read_curve(&file(bytes)?, &optional("options", options)?)?, Object::new());
    set(&result, "length", floats(&curve.length));
    set(&result, "deflection", floats(&curve.deflection));
    set(&result, "load", floats(&curve.load));
    set(&result, "loadingPoints", curve.loading_points as f64);
    set(&result, "warnings", output(&curve.warnings)?);
    Ok(result.into())
}

/// A list of extension or torsion springs gives an `AnyCatalog`, whose springs name their `kind`.
#[wasm_bindgen(js_name = readCatalog, unchecked_return_type = "Catalog")]
pub fn read_catalog(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: &JsValue,
) -> Result<JsValue> {
    output(&table::read_any_catalog(&file(bytes)?, &optional("options", options)?)?)
}

/// The first rows and the reader's guesses, for assigning columns and words by hand.
#[wasm_bindgen(js_name = previewTable, unchecked_return_type = "Preview")]
pub fn preview_table(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "TableKind")] kind: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: &JsValue,
) -> Result<JsValue> {
    output(&table::preview_with(&file(bytes)?, argument("kind", kind)?, &optional("options", options)?)?)
}

/// Watertight binary STL in mm, standing on z = 0.
#[wasm_bindgen(js_name = toStl)]
pub fn to_stl(#[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue) -> Result<Vec<u8>> {
    files::to_stl_of(&any_spring(spring)?)
}

/// A solid in mm, standing on z = 0, with plane faces where it is ground.
#[wasm_bindgen(js_name = toStep)]
pub fn to_step(#[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue) -> Result<String> {
    files::to_step_of(&any_spring(spring)?)
}

/// The workshop drawing as SVG.
#[wasm_bindgen(js_name = toDrawing)]
pub fn to_drawing(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "DrawingOptions")] options: &JsValue,
) -> Result<String> {
    crate::plot::to_drawing_of(&any_spring(spring)?, &optional("duty", duty)?, &optional("options", options)?)
}

/// The centre line as a 3D polyline in mm.
#[wasm_bindgen(js_name = toDxf)]
pub fn to_dxf(#[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue) -> Result<String> {
    files::to_dxf_of(&any_spring(spring)?)
}

/// The centre line as points in mm, for a CAD sweep.
#[wasm_bindgen(js_name = toXyz)]
pub fn to_xyz(#[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue) -> Result<String> {
    files::to_xyz_of(&any_spring(spring)?)
}

fn csv_style(units: &JsValue, decimal_mark: &JsValue) -> Result<files::CsvStyle> {
    let decimal_mark = optional::<Option<_>>("decimalMark", decimal_mark)?;
    Ok(files::CsvStyle {
        units: optional("units", units)?,
        decimal_mark: decimal_mark.unwrap_or(Language::spoken().decimal_mark()),
    })
}

/// With a decimal comma, columns are parted by semicolons. The duty counts for extension and torsion springs.
#[wasm_bindgen(js_name = curveCsv)]
pub fn curve_csv(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "UnitSystem")] units: &JsValue,
    #[wasm_bindgen(js_name = decimalMark, unchecked_optional_param_type = "DecimalMark")] decimal_mark: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] language: &JsValue,
) -> Result<String> {
    asked(language)?
        .speak(|| files::curve_csv_of(&any_spring(spring)?, &optional("duty", duty)?, csv_style(units, decimal_mark)?))
}

#[wasm_bindgen(js_name = resultsCsv)]
pub fn results_csv(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "UnitSystem")] units: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] name: &JsValue,
    #[wasm_bindgen(js_name = decimalMark, unchecked_optional_param_type = "DecimalMark")] decimal_mark: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] language: &JsValue,
) -> Result<String> {
    let (name, duty) = (optional::<String>("name", name)?, optional("duty", duty)?);
    asked(language)?
        .speak(|| files::results_csv_of(&name, &any_spring(spring)?, &duty, csv_style(units, decimal_mark)?))
}
