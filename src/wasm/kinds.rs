//! Extension and torsion springs, and sets. They are not in the first screen's module.

use super::boundary::{any_spring, argument, optional, output};
use super::calculator::load_argument;
use super::on_demand::mesh_object;
use super::page::canvas_backend;
use crate::base::Result;
use crate::plot::handled::StagedSpring;
use crate::plot::{self, View};
use crate::{design, files, kinds};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const PROPOSALS: &str = r#"
/** The proposal for a sheet of the shape "extension" or "torsion" has a spring of that kind. */
export type ProposalOf<Spring> = Omit<Proposal, "spring"> & { spring?: Spring };
"#;

#[wasm_bindgen(js_name = analyzeExtension, unchecked_return_type = "ExtensionAnalysis")]
pub fn analyze_extension(
    #[wasm_bindgen(unchecked_param_type = "ExtensionSpec")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
) -> Result<JsValue> {
    output(&kinds::analyze_extension(&argument("spring", spring)?, &optional("duty", duty)?)?)
}

/// Its working points are `{ torque }` or `{ angle }`.
#[wasm_bindgen(js_name = analyzeTorsion, unchecked_return_type = "TorsionAnalysis")]
pub fn analyze_torsion(
    #[wasm_bindgen(unchecked_param_type = "TorsionSpec")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
) -> Result<JsValue> {
    output(&kinds::analyze_torsion(&argument("spring", spring)?, &optional("duty", duty)?)?)
}

/// Two or three compression springs, nested or in series. The duty is that of the set.
#[wasm_bindgen(js_name = analyzeSet, unchecked_return_type = "SetAnalysis")]
pub fn analyze_set(
    #[wasm_bindgen(unchecked_param_type = "SetSpec")] set: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
) -> Result<JsValue> {
    output(&kinds::analyze_set(&argument("set", set)?, &optional("duty", duty)?)?)
}

/// `likeness`, for any kind of spring.
#[wasm_bindgen(js_name = likenessOf, unchecked_return_type = "Likeness")]
pub fn likeness_of(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
) -> Result<JsValue> {
    output(&design::likeness_of(&any_spring(spring)?, &optional("duty", duty)?)?)
}

/// The whole job of a spring that can stand in for this one, for Design and Stock.
#[wasm_bindgen(js_name = jobLike, unchecked_return_type = "Sheet")]
pub fn job_like(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
) -> Result<JsValue> {
    output(&design::job_like(&any_spring(spring)?, &optional("duty", duty)?)?)
}

/// Whether a spring of any kind meets a job, what it misses, and the bands that the job asks for.
/// With `curve`, a compression spring's simulation in the job's duty, its loads are those as built.
#[wasm_bindgen(js_name = checkJob, unchecked_return_type = "JobCheck")]
pub fn check_job(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sheet")] job: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "BuiltCurve")] curve: &JsValue,
) -> Result<JsValue> {
    let spring = any_spring(spring)?;
    let job = argument("job", job)?;
    output(&match optional("curve", curve)? {
        Some(curve) => design::check_job_as_built(&spring, &job, &curve)?,
        None => design::check_job(&spring, &job)?,
    })
}

/// `mesh`, for any kind of spring. A torsion spring's load is a torque.
#[wasm_bindgen(js_name = meshOf, unchecked_return_type = "{ positions: Float32Array; indices: Uint32Array; closed: Uint8Array }")]
pub fn mesh_of(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] load: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Duty")] duty: &JsValue,
) -> Result<JsValue> {
    Ok(mesh_object(files::mesh_of(
        &any_spring(spring)?,
        load_argument(load)?,
        &optional("duty", duty)?,
    )?))
}

/// A spring of any kind, to scale and dimensioned. It fills the canvas, as `drawFigure` does.
#[wasm_bindgen(js_name = drawSpring, unchecked_return_type = "Controls")]
pub fn draw_spring(
    #[wasm_bindgen(unchecked_param_type = "HTMLCanvasElement")] canvas: JsValue,
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Pose")] pose: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "View")] view: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Stage")] stage: &JsValue,
) -> Result<JsValue> {
    let view: View = argument("view", view)?;
    let backend = canvas_backend(canvas, &view)?;
    output(&staged(spring, pose, stage)?.draw(backend, &view)?)
}

#[wasm_bindgen(js_name = springToSvg)]
pub fn spring_to_svg(
    #[wasm_bindgen(unchecked_param_type = "AnySpring")] spring: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Pose")] pose: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "View")] view: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Stage")] stage: &JsValue,
) -> Result<String> {
    staged(spring, pose, stage)?.to_svg(&argument("view", view)?)
}

fn staged(spring: &JsValue, pose: &JsValue, stage: &JsValue) -> Result<StagedSpring> {
    Ok(StagedSpring {
        spring: any_spring(spring)?,
        pose: argument("pose", pose)?,
        stage: optional("stage", stage)?,
    })
}

/// A set as it is assembled. It fills the canvas, as `drawFigure` does.
#[wasm_bindgen(js_name = drawSet)]
pub fn draw_set(
    #[wasm_bindgen(unchecked_param_type = "HTMLCanvasElement")] canvas: JsValue,
    #[wasm_bindgen(unchecked_param_type = "SetSpec")] set: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "View")] view: &JsValue,
) -> Result<()> {
    let view: View = argument("view", view)?;
    plot::draw_set(canvas_backend(canvas, &view)?, &argument("set", set)?, &view)
}

#[wasm_bindgen(js_name = setToSvg)]
pub fn set_to_svg(
    #[wasm_bindgen(unchecked_param_type = "SetSpec")] set: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "View")] view: &JsValue,
) -> Result<String> {
    plot::set_to_svg(&argument("set", set)?, &argument("view", view)?)
}
