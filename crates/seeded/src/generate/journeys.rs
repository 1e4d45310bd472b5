//! Plants a plot in which something is fetched: `(k who)` lies where `(m place)` holds, and may be made into `(j who)`.

use super::Generator;
use crate::sketch::{Action, CHARACTERS};

const PLACES: [&str; 3] = ["x", "y", "z"];

impl Generator {
    pub(super) fn journeys(&mut self) {
        self.sketch.has_places = true;
        self.sketch.delegatable = vec!["p".to_owned()];
        let [home, source] = [self.pick(&PLACES[..2]), self.pick(&PLACES[1..])];
        let mut initial =
            ["(road x y)", "(road y x)", "(road y z)", "(road z y)"].map(str::to_owned).to_vec();
        initial.retain(|_| self.chance(93));
        initial.push(format!("(m {source})"));
        initial.extend(self.chance(20).then(|| "(road z x)".to_owned()));
        for who in CHARACTERS {
            initial.push(format!("(at {who} {})", self.pick(&PLACES)));
            initial.extend(self.chance(8).then(|| format!("(at {who} {})", self.pick(&PLACES))));
            initial.extend(self.chance(65).then(|| format!("(intends {who} (p))")));
            let place = self.pick(&PLACES);
            self.used.extend([format!("(at {who} {place})"), format!("(k {who})")]);
        }
        self.used.extend(["(p)", "(q)", "(r)", "(j ann)"].map(str::to_owned));
        self.sketch.initial = initial;
        self.sketch.outcome.push("(p)".to_owned());

        let walk = ["(at ?w1 ?t1) (road ?t1 ?t2)", "(not (at ?w1 ?t1)) (at ?w1 ?t2)"];
        let meet = "(at ?w1 ?t1) (at ?w2 ?t1) (not (= ?w1 ?w2))";
        self.deed(walk[0], walk[1]);
        self.deed("(at ?w1 ?t1) (m ?t1)", "(not (m ?t1)) (k ?w1)");
        self.deed(&format!("{meet} (k ?w1)"), "(not (k ?w1)) (k ?w2)");
        let tool = self.pick(&["k", "k", "j"]);
        let maker = self.pick(&["?w1", "ann"]);
        if tool == "j" {
            self.deed(&format!("(k ?w1) (= ?w1 {maker})"), "(not (k ?w1)) (j ?w1)");
        }
        let scene = self.pick(&[format!("(at ?w1 {home})"), "(at ?w1 ?t1) (at cy ?t1)".to_owned()]);
        self.deed(&format!("{scene} ({tool} ?w1)"), "(p)");
        // Ways in which it may come back sooner than a bound could think.
        for (needs, effects) in [
            ("(k ?w1) (at ?w1 z)", "(not (k ?w1)) (k bob)".to_owned()),
            ("(at ?w1 z) (m z)", "(not (at ?w1 z)) (at ?w1 x) (k ?w1)".to_owned()),
            ("(at ?w1 ?t1) (k ?w1)", "(not (k ?w1)) (m ?t1)".to_owned()),
            ("(k ?w1)", "(at ?w1 x)".to_owned()),
            ("(at ?w1 ?t1) (k ?w1)", "(not (at ?w1 ?t1)) (at ?w1 x) (when (m x) (at ?w1 y))".to_owned()),
            (walk[0], format!("{} (when (m ?t2) (k ?w1))", walk[1])),
            ("(at ?w1 ?t1) (at bob ?t1) (k bob)", format!("({tool} ?w1)")),
        ] {
            if self.chance(15) {
                self.deed(needs, &effects);
            }
        }
    }

    /// An action of `?w1`'s, with the parameters that it names.
    fn deed(&mut self, needs: &str, effects: &str) {
        let parameters = ["?w1 - who", "?w2 - who", "?t1 - thing", "?t2 - thing"];
        self.sketch.actions.push(Action {
            name: format!("deed{}", self.sketch.actions.len()),
            parameters: parameters.into_iter().filter(|it| needs.contains(&it[..3])).collect(),
            actors: vec!["?w1".to_owned()],
            delegatable: Vec::new(),
            needs: vec![needs.to_owned()],
            effects: vec![effects.to_owned()],
        });
    }
}
