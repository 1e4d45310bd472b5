//! Time against world size, as a table and as an SVG plot with logarithmic axes.

use std::fmt::{self, Write};

use crate::bench::{Bench, world_files};
use crate::figures::duration;
use crate::process::median;
use crate::run::{self, Run};

/// Each problem, and its objects.
type Family = &'static [(&'static str, u32)];

const BAZAAR: Family = &[
    ("bazaar/bazaar-1", 11),
    ("bazaar/bazaar-2", 14),
    ("bazaar/bazaar-4", 21),
    ("bazaar/bazaar-8", 33),
    ("bazaar/bazaar-16", 58),
    ("bazaar/bazaar-32", 107),
];
const SAGA: Family = &[
    ("saga/30", 30),
    ("saga/60", 60),
    ("saga/100", 100),
    ("saga/200", 200),
    ("saga/350", 350),
    ("saga/500", 500),
];
const HIGHWATER: Family = &[("highwater/60", 60), ("highwater/200", 200), ("highwater/500", 500)];

const LEFT: f64 = 70.0;
const RIGHT: f64 = 620.0;
const TOP: f64 = 90.0;
const BOTTOM: f64 = 390.0;
const OBJECT_TICKS: [u32; 6] = [10, 20, 50, 100, 200, 500];

struct Series {
    label: &'static str,
    colour: &'static str,
    /// For each world in turn, up to and including the first that is not solved within the limit.
    points: Vec<Point>,
}

struct Point {
    objects: u32,
    /// Its seconds and steps.
    solved: Option<(f64, u64)>,
}

fn measure(bench: &Bench, family: Family, flags: &[&str]) -> Vec<Point> {
    let mut points = Vec::new();
    for &(world, objects) in family {
        let [domain, problem] = world_files(world);
        let arguments = [&["solve", &domain, &problem], flags].concat();
        let run = Run::new(median(|| run::command(&bench.program, &arguments, bench.limit_without_target())));
        let solved = run.time_to_finish().zip(run.length());
        points.push(Point { objects, solved });
        if solved.is_none() {
            break;
        }
    }
    points
}

pub fn measure_and_draw(bench: &Bench) -> String {
    let series =
        |label, colour, family, flags| Series { label, colour, points: measure(bench, family, flags) };
    let all = [
        series("saga, --fast", "#009e73", SAGA, &["--fast"][..]),
        series("highwater, --fast", "#e69f00", HIGHWATER, &["--fast"]),
        series("bazaar, --fast", "#56b4e9", BAZAAR, &["--fast"]),
        series("bazaar, proved shortest", "#0072b2", BAZAAR, &[]),
        series("bazaar, --compilation justification", "#cc79a7", BAZAAR, &["--compilation", "justification"]),
    ];
    print_table(bench, &all);
    let plot = Plot { limit: bench.limit_without_target(), unit: bench.unit };
    plot.draw(&all).expect("a string can be written to")
}

fn print_table(bench: &Bench, all: &[Series]) {
    println!("\n### Time against world size\n\n| World | Objects | Steps | Time |\n|---|---|---|---|");
    for Series { label, points, .. } in all {
        for Point { objects, solved } in points {
            match solved {
                Some((seconds, steps)) => {
                    println!("| {label} | {objects} | {steps} | {} |", bench.time(*seconds))
                }
                None => println!("| {label} | {objects} | | refused, or not solved |"),
            }
        }
    }
}

struct Plot {
    limit: f64,
    unit: f64,
}

impl Plot {
    /// From a millisecond up.
    fn decades(&self) -> i32 {
        (self.limit.max(self.unit).log10().ceil() as i32 + 3).max(1)
    }

    fn x(objects: u32) -> f64 {
        LEFT + (RIGHT - LEFT) * (f64::from(objects) / 10.0).ln() / 52f64.ln()
    }

    fn y(&self, seconds: f64) -> f64 {
        BOTTOM - (BOTTOM - TOP) * (seconds.log10() + 3.0).max(0.0) / f64::from(self.decades())
    }

    fn draw(&self, all: &[Series]) -> Result<String, fmt::Error> {
        let mut svg = String::from(concat!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 440" font-family="sans-serif" font-size="13">"#,
            "\n<title>Time against world size</title>\n",
            r#"<rect width="640" height="440" fill="white"/>"#,
            "\n",
        ));
        self.draw_axes(&mut svg)?;
        for (index, series) in all.iter().enumerate() {
            let Series { label, colour, .. } = series;
            let x = 76 + 240 * (index / 3);
            let y = 20 + 22 * (index % 3);
            writeln!(svg, r#"<circle cx="{x}" cy="{y}" r="5" fill="{colour}"/>"#)?;
            writeln!(svg, r#"<text x="{}" y="{}">{label}</text>"#, x + 12, y + 4)?;
            self.draw_series(&mut svg, series)?;
        }
        Ok(svg + "</svg>\n")
    }

    fn draw_axes(&self, svg: &mut String) -> fmt::Result {
        for decade in 0..=self.decades() {
            let seconds = 10f64.powi(decade - 3);
            let label =
                if decade < 3 { format!("{:.0} ms", seconds * 1000.0) } else { format!("{seconds:.0} s") };
            writeln!(svg, r##"<path d="M{LEFT} {:.1}H{RIGHT}" stroke="#ddd"/>"##, self.y(seconds))?;
            writeln!(
                svg,
                r#"<text x="62" y="{:.1}" text-anchor="end">{label}</text>"#,
                self.y(seconds) + 4.0
            )?;
        }
        for objects in OBJECT_TICKS {
            writeln!(
                svg,
                r#"<text x="{:.1}" y="409" text-anchor="middle">{objects}</text>"#,
                Self::x(objects)
            )?;
        }
        let caption = format!(
            "Objects in the world. A hollow mark: refused, or not solved in {}.",
            duration(self.limit)
        );
        writeln!(svg, r#"<text x="345" y="430" text-anchor="middle">{caption}</text>"#)?;

        let unit = self.y(self.unit);
        writeln!(svg, r##"<path d="M{LEFT} {unit:.1}H{RIGHT}" stroke="#d55e00" stroke-dasharray="2 3"/>"##)?;
        let note = "U: Fast Downward's search alone, at 11 objects";
        writeln!(
            svg,
            r##"<text x="{RIGHT}" y="{:.1}" text-anchor="end" fill="#d55e00">{note}</text>"##,
            unit - 5.0
        )
    }

    fn draw_series(&self, svg: &mut String, Series { colour, points, .. }: &Series) -> fmt::Result {
        let height = |point: &Point| self.y(point.solved.map_or(self.limit, |(seconds, _)| seconds));
        let place = |point: &Point| format!("{:.1} {:.1}", Self::x(point.objects), height(point));
        let stroke = format!(r#"stroke="{colour}" stroke-width="2""#);
        for pair in points.windows(2) {
            let dashes = if pair[1].solved.is_some() { "none" } else { "4 4" };
            writeln!(
                svg,
                r#"<path d="M{}L{}" {stroke} stroke-dasharray="{dashes}"/>"#,
                place(&pair[0]),
                place(&pair[1])
            )?;
        }
        for point in points {
            let fill = if point.solved.is_some() { colour } else { "white" };
            let x = Self::x(point.objects);
            writeln!(svg, r#"<circle cx="{x:.1}" cy="{:.1}" r="4" fill="{fill}" {stroke}/>"#, height(point))?;
        }
        Ok(())
    }
}
