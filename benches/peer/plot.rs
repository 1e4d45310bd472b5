//! Time against world size for the bazaar family, as a table and as an SVG plot with logarithmic axes.

use std::fmt::Write;

use crate::process::Run;
use crate::{Bench, duration};

const WORLDS: [(&str, u32); 6] = [
    ("bazaar-1", 11),
    ("bazaar-2", 14),
    ("bazaar-4", 21),
    ("bazaar-8", 33),
    ("bazaar-16", 58),
    ("bazaar-32", 107),
];

struct Series {
    label: &'static str,
    colour: &'static str,
    /// For each world in turn, up to the first that is not solved within the limit.
    seconds: Vec<f64>,
}

pub fn measure_and_draw(bench: &Bench) -> String {
    let ours = |options: &[&str], world: &str| {
        let run = Run::new(&[&["solve", "--example", world], options].concat(), bench.limit);
        (run.cost().is_some() && run.report["limit"].is_null()).then_some(run.measurement.seconds)
    };
    let series = |label, colour, time: &dyn Fn(&str) -> Option<f64>| Series {
        label,
        colour,
        seconds: WORLDS.iter().map_while(|(world, _)| time(world)).collect(),
    };
    let all = [
        series("--compilation justification", "#cc79a7", &|world| {
            ours(&["--compilation", "justification"], world)
        }),
        series("storyplan solve", "#0072b2", &|world| ours(&[], world)),
        series("storyplan solve --fast", "#009e73", &|world| ours(&["--fast"], world)),
    ];
    print_table(&all);
    draw(&all, bench.limit, bench.unit).expect("a string can be written to")
}

fn print_table(all: &[Series]) {
    let labels: Vec<_> = all.iter().map(|series| series.label).collect();
    println!("\n| World (objects) | {} |\n|---|{}", labels.join(" | "), "---|".repeat(all.len()));
    for (index, (world, objects)) in WORLDS.iter().enumerate() {
        let cell = |series: &Series| series.seconds.get(index).map(|&it| duration(it)).unwrap_or_default();
        println!("| {world} ({objects}) | {} |", all.iter().map(cell).collect::<Vec<_>>().join(" | "));
    }
}

fn draw(all: &[Series], limit: u32, unit: f64) -> Result<String, std::fmt::Error> {
    let (left, right, top, bottom) = (70.0, 620.0, 70.0, 370.0);
    let decades = f64::from(limit).log10().ceil() as i32 + 3;
    let x = |objects: u32| left + (right - left) * (f64::from(objects) / 10.0).ln() / 12f64.ln();
    let y = |seconds: f64| bottom - (bottom - top) * (seconds.log10() + 3.0).max(0.0) / f64::from(decades);

    let mut svg = String::from(concat!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 420" font-family="sans-serif" font-size="13">"#,
        "\n<title>Time against world size</title>\n",
        r#"<rect width="640" height="420" fill="white"/>"#,
        "\n",
    ));
    for decade in 0..=decades {
        let seconds = 10f64.powi(decade - 3);
        let label =
            if decade < 3 { format!("{:.0} ms", seconds * 1000.0) } else { format!("{seconds:.0} s") };
        writeln!(svg, r##"<path d="M{left} {:.1}H{right}" stroke="#ddd"/>"##, y(seconds))?;
        writeln!(svg, r#"<text x="62" y="{:.1}" text-anchor="end">{label}</text>"#, y(seconds) + 4.0)?;
    }
    for (_, objects) in WORLDS {
        writeln!(svg, r#"<text x="{:.1}" y="389" text-anchor="middle">{objects}</text>"#, x(objects))?;
    }
    let caption = format!("Objects in the bazaar. A hollow mark: refused, or not solved in {limit} s.");
    writeln!(svg, r#"<text x="345" y="410" text-anchor="middle">{caption}</text>"#)?;

    let unit = y(unit);
    writeln!(svg, r##"<path d="M{left} {unit:.1}H{right}" stroke="#d55e00" stroke-dasharray="2 3"/>"##)?;
    let note = "U: Fast Downward's search alone, at 11 objects";
    writeln!(svg, r##"<text x="208" y="{:.1}" fill="#d55e00">{note}</text>"##, unit - 5.0)?;

    for (index, Series { label, colour, seconds }) in all.iter().enumerate() {
        let (key_x, key_y) = (76 + 280 * (index / 2), 20 + 22 * (index % 2));
        writeln!(svg, r#"<circle cx="{key_x}" cy="{key_y}" r="5" fill="{colour}"/>"#)?;
        writeln!(svg, r#"<text x="{}" y="{}">{label}</text>"#, key_x + 12, key_y + 4)?;
        let heights = seconds.iter().copied().chain([f64::from(limit)]).map(y);
        let points: Vec<_> = WORLDS.iter().map(|&(_, objects)| x(objects)).zip(heights).collect();
        for (place, pair) in points.windows(2).enumerate() {
            let dashes = if place + 1 == seconds.len() { "4 4" } else { "none" };
            let line = format!("M{:.1} {:.1}L{:.1} {:.1}", pair[0].0, pair[0].1, pair[1].0, pair[1].1);
            writeln!(
                svg,
                r#"<path d="{line}" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>"#
            )?;
        }
        for (place, (x, y)) in points.iter().enumerate() {
            let fill = if place == seconds.len() { "white" } else { colour };
            writeln!(
                svg,
                r#"<circle cx="{x:.1}" cy="{y:.1}" r="4" fill="{fill}" stroke="{colour}" stroke-width="2"/>"#
            )?;
        }
    }
    Ok(svg + "</svg>\n")
}
