use crate::cylindrical_design::misses;
use crate::generated::{cases, confirm};
use crate::support::*;
use coilwright::base::Quantity::*;
use coilwright::design::{
    OrderOptions, Proposal, TargetPoint, fit_curve, optimize, optimize_thoroughly, orderable,
};
use coilwright::law_of;
use serde_json::json;

#[test]
fn the_sensor_duty_has_its_least_diameter_and_length() {
    for (key, expected) in [("outsideDiameter", 12.827), ("freeLength", 16.095)] {
        let proposal = optimize(&sheet(&sensor(key))).unwrap();
        assert!(proposal.feasible);
        // The reference has five digits, and its last is not sure.
        close(confirm(&sensor(key), &proposal)[key], expected, 1e-4);
    }
}

#[test]
fn generated_sheets_come_back_no_worse_than_their_known_spring() {
    assert_eq!(misses(21, true, vec![paper_steel(), json!("EN10270-1-DH")], 300, false), 0);
}

#[test]
fn a_free_spiral_is_no_worse_than_any_fixed_one() {
    let best = |spiral| {
        optimize(&sheet(&with(&sensor("freeLength"), json!({ "spiral": spiral })))).unwrap()
    };
    let free = best("free").value(FreeLength);
    for fixed in ["constant-pitch", "constant-helix-angle", "constant-solid-stress"] {
        assert!(free <= best(fixed).value(FreeLength) * 1.0001, "{fixed}");
    }
}

#[test]
fn nested_coils_get_the_radial_gap_that_is_asked_for() {
    let is_snug = |proposal: &coilwright::design::Proposal| {
        proposal.warnings.iter().any(|warning| warning.code == "snug-nesting")
    };
    assert!(is_snug(&optimize(&sheet(&sensor("outsideDiameter"))).unwrap()));
    let roomy = optimize(&sheet(&with(
        &sensor("outsideDiameter"),
        json!({ "manufacturing": { "minRadialGap": 10 } }),
    )))
    .unwrap();
    let step = (roomy.value(LargeDiameter) - roomy.value(SmallDiameter))
        / (2.0 * roomy.value(ActiveCoils));
    assert!(!is_snug(&roomy) && step >= 1.1 * roomy.value(WireDiameter));
}

#[test]
fn the_linear_phase_can_be_required() {
    let proposal =
        optimize(&sheet(&with(&sensor("outsideDiameter"), json!({ "linearPhase": true }))))
            .unwrap();
    assert!(
        proposal.feasible && proposal.value(Load2) <= proposal.value(TransitionLoad) * (1.0 + 1e-6)
    );
}

#[test]
fn points_from_a_known_spring_are_fitted_within_half_a_percent() {
    for (number, case) in cases(22, true, vec![paper_steel()]).take(25).enumerate() {
        let law = law_of(&spring(&case.spring));
        let count = 3 + number % 18;
        let deflection = |index: usize| {
            (case.values["freeLength"] - case.values["length2"]) * (index + 1) as f64 / count as f64
        };
        let point = |length| TargetPoint {
            length,
            load: law.load_at(length),
            tolerance: Some(0.005 * law.load_at(length)),
        };
        let points: Vec<_> =
            (0..count).map(|index| point(case.values["freeLength"] - deflection(index))).collect();
        let open = with(&case.sheet, json!({ "limits": {}, "cycles": 1 }));
        let fit = fit_curve(&sheet(&open), &points).unwrap();
        assert!(fit.meets, "{open} {:?}", fit.points);
        let fitted = law_of(&coilwright::Spring::new(&fit.proposal.spring.unwrap()).unwrap());
        points.iter().for_each(|point| close(fitted.load_at(point.length), point.load, 0.005));
    }
}

#[test]
fn a_softening_curve_cannot_be_met_and_gets_the_closest_spring() {
    let points = [(30.0, 10.0), (25.0, 20.0), (20.0, 22.0)].map(|(length, load)| TargetPoint {
        length,
        load,
        tolerance: Some(0.5),
    });
    let fit = fit_curve(&sheet(&with(&sensor("mass"), json!({ "limits": {} }))), &points).unwrap();
    // The best straight line misses each point by 2 N.
    assert!(!fit.meets);
    fit.points.iter().for_each(|point| near((point.fitted - point.load).abs(), 2.0, 0.01));
}

/// The sheets are those of their seed on which the usual effort ends in a local optimum.
#[test]
fn the_thorough_pass_finds_the_cones_that_the_usual_one_misses() {
    let drawn = crate::generated::cases(101, true, vec![paper_steel(), json!("EN10270-1-DH")]);
    for (index, case) in drawn.take(160).enumerate() {
        if index >= 20 && ![33, 71, 111, 157].contains(&index) {
            continue;
        }
        let parsed = sheet(&case.sheet);
        let (key, sign) = case.objective();
        let score = |proposal: &Proposal| sign * confirm(&case.sheet, proposal)[key];
        let usual = optimize(&parsed).unwrap();
        let thorough = optimize_thoroughly(&parsed).unwrap();
        let wide = parsed.optimum_from_more_starts(10).unwrap();
        assert!(score(&thorough) < score(&usual) || thorough.spring == usual.spring, "{index}");
        // A miss is more than 0.1 % behind.
        assert!(score(&thorough) < score(&wide) + 1e-3 * score(&wide).abs(), "{index}");
    }
}

#[test]
fn a_thorough_order_is_never_worse_and_at_times_better() {
    let drawn = crate::generated::cases(101, true, vec![paper_steel(), json!("EN10270-1-DH")]);
    let mut bettered = 0;
    for (index, case) in drawn.take(160).enumerate() {
        if index >= 10 && ![33, 71, 111, 157].contains(&index) {
            continue;
        }
        let parsed = sheet(&case.sheet);
        let objective = parsed.objective;
        let [usual, thorough] = [false, true].map(|thorough| {
            let options = OrderOptions { thorough, ..OrderOptions::default() };
            let best = orderable(&parsed, &options).unwrap().choices.remove(0).proposal;
            assert!(best.feasible, "{index}");
            objective.sign() * best.value(objective.quantity())
        });
        assert!(thorough <= usual, "{index}");
        bettered += usize::from(thorough < usual);
    }
    assert!(bettered > 0);
}
