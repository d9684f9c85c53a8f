//! How often each pass of the solver misses the best cone, on the tests' seeded sheets.
//!
//! Usage: `cargo run --example cones -- SEED COUNT`

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/native/generated.rs"]
mod generated;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/native/support.rs"]
mod support;

use coilwright::design::{OrderOptions, Proposal, Sheet, optimize, optimize_thoroughly, orderable};
use serde_json::json;
use std::time::{Duration, Instant};

/// An answer is a miss if it is behind the best of all searches by more than this share.
const MISS: f64 = 1e-3;

struct Search {
    name: &'static str,
    run: fn(&Sheet) -> coilwright::Result<Proposal>,
    misses: usize,
    time: Duration,
}

impl Search {
    fn new(name: &'static str, run: fn(&Sheet) -> coilwright::Result<Proposal>) -> Self {
        Self { name, run, misses: 0, time: Duration::ZERO }
    }

    /// Lower is better.
    fn score(&mut self, sheet: &Sheet) -> f64 {
        let started = Instant::now();
        let proposal = (self.run)(sheet).expect("a drawn sheet is valid");
        self.time += started.elapsed();
        if !proposal.feasible {
            return f64::INFINITY;
        }
        sheet.objective.sign() * proposal.value(sheet.objective.quantity())
    }
}

/// Counts a miss for each search that is behind the best of them.
fn compare(searches: &mut [Search], sheet: &Sheet) {
    let scores: Vec<f64> = searches.iter_mut().map(|search| search.score(sheet)).collect();
    let best = scores.iter().copied().fold(f64::INFINITY, f64::min);
    for (search, score) in searches.iter_mut().zip(scores) {
        search.misses += usize::from(score > best + MISS * best.abs());
    }
}

/// The best spring to order, or else the optimum marked as not feasible.
fn order(sheet: &Sheet, thorough: bool) -> coilwright::Result<Proposal> {
    let found = orderable(sheet, &OrderOptions { thorough, ..OrderOptions::default() })?;
    let best = found.choices.into_iter().next().map(|choice| choice.proposal);
    Ok(best.unwrap_or(Proposal { feasible: false, ..found.continuous }))
}

fn main() {
    let number = |place| {
        let argument = std::env::args().nth(place).and_then(|it| it.parse::<usize>().ok());
        argument.expect("give a seed and a count of sheets")
    };
    let seed = number(1) as u64;
    let count = number(2);
    let mut searches = [
        Search::new("Usual", optimize),
        Search::new("Thorough", optimize_thoroughly),
        Search::new("10 times the usual starts", |sheet| sheet.optimum_from_more_starts(10)),
        Search::new("100 times the usual starts", |sheet| sheet.optimum_from_more_starts(100)),
    ];
    let mut orders = [
        Search::new("Usual", |sheet| order(sheet, false)),
        Search::new("Thorough", |sheet| order(sheet, true)),
    ];
    let materials = vec![support::paper_steel(), json!("EN10270-1-DH")];
    for case in generated::cases(seed, true, materials).take(count) {
        let sheet = support::sheet(&case.sheet);
        compare(&mut searches, &sheet);
        compare(&mut orders, &sheet);
    }
    println!("| Search | Missed of {count} | Times the usual time |\n| --- | --- | --- |");
    for Search { name, misses, time, .. } in &searches {
        println!("| {name} | {misses} | {:.1} |", time.div_duration_f64(searches[0].time));
    }
    let [usual, thorough] = &orders;
    println!(
        "\nThe thorough search betters {} orders and worsens {}, in {:.1} times the time.",
        usual.misses,
        thorough.misses,
        thorough.time.div_duration_f64(usual.time)
    );
}
