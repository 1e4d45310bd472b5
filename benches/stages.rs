//! Each stage on its own, on worlds of three kinds: `cargo bench --bench stages`.

use criterion::{Criterion, criterion_group, criterion_main};
use storyplan_model::{Request, Step, Unlimited};
use storyplan_render::Format;
use storyplan_solve::Cache;

fn stages(criterion: &mut Criterion) {
    for name in ["aladdin", "manor/large", "starship/medium", "bazaar-2"] {
        let example = storyplan_domains::find(name).unwrap();
        let parse = || storyplan_parse::world_from_text(example.domain, example.problem).unwrap();
        let (world, request, cache) = (parse(), Request::default(), Cache::default());
        // The cache keeps the grounding, so this times compilation, search and the story's validation.
        let solve = || storyplan_solve::solve(&world, &request, &cache, &Unlimited);
        let answer = solve();
        let steps: Vec<Step> = answer.stories[0].steps.iter().map(|it| it.step.clone()).collect();

        let mut group = criterion.benchmark_group(name);
        group.bench_function("parse", |bencher| bencher.iter(parse));
        group.bench_function("ground", |bencher| {
            bencher.iter(|| Cache::default().task(&world, &Unlimited).unwrap().steps.len())
        });
        group.bench_function("solve", |bencher| bencher.iter(solve));
        group.bench_function("validate", |bencher| {
            bencher.iter(|| {
                storyplan_validate::faults(&world, &request.setting, &steps, &[], &Unlimited).unwrap()
            });
        });
        group.bench_function("validate and deorder", |bencher| {
            bencher.iter(|| {
                storyplan_validate::validate(&world, &request.setting, &steps, &[], &Unlimited).unwrap()
            });
        });
        for format in [Format::Text, Format::Json, Format::Svg] {
            group.bench_function(format!("render {format}"), |bencher| {
                bencher.iter(|| storyplan_render::render(Some(&world), &world.sources, &answer, format));
            });
        }
        group.finish();
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .warm_up_time(std::time::Duration::from_millis(300))
        .measurement_time(std::time::Duration::from_secs(1));
    targets = stages
}
criterion_main!(benches);
