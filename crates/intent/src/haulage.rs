//! How the heuristics see the way back.
//!
//! When nothing is undone, whoever has gone to fetch the lamp is still at home too, and brings it back for nothing. So the
//! relaxed task gets a *station* for each cargo and place: the fact that someone who bears the cargo is there. A step that
//! needs both of those needs the station, and only steps that move a bearer or give someone the cargo reach a new one.

use hashbrown::HashMap;
use storyplan_model::ObjectId;
use storyplan_search::{Label, Proposition, Query, RelaxedTask};
use storyplan_task::{GroundStep, Lit, Venues};

use crate::cargo::{CargoId, Cargoes, Load, Site};
use crate::propositions::proposition;

#[derive(Default)]
pub struct Haulage {
    cargoes: Cargoes,
    stations: HashMap<(CargoId, ObjectId), Proposition>,
    /// The fact for each disjunction of conjunctions.
    meetings: HashMap<Vec<Vec<Proposition>>, Proposition>,
}

impl Haulage {
    pub fn new(cargoes: Cargoes, relaxed: &mut RelaxedTask) -> Self {
        let mut stations = HashMap::new();
        for load in cargoes.loads.iter().flatten() {
            for site in &cargoes.sites[load.who] {
                stations.entry((load.cargo, site.place)).or_insert_with(|| relaxed.new_fact());
            }
        }
        Self { cargoes, stations, meetings: HashMap::new() }
    }

    /// The literals that its operators need.
    pub fn lits(&self) -> impl Iterator<Item = Lit> {
        let sites = self.cargoes.sites.iter().flatten().map(|site| site.lit);
        sites.chain(self.cargoes.loads.iter().flatten().map(|load| load.lit))
    }

    pub fn describe(&self, world: &[u64], query: &mut Query) {
        for &load in self.cargoes.loads.iter().flatten().filter(|load| load.lit.holds(world)) {
            let site = self.cargoes.sites[load.who].iter().find(|site| site.lit.holds(world));
            query.facts.extend(site.map(|&site| self.station(load, site)));
        }
    }

    fn station(&self, load: Load, site: Site) -> Proposition {
        self.stations[&(load.cargo, site.place)]
    }

    /// The stations that hold whenever all these literals do.
    fn implied_by(&self, lits: &[Lit]) -> impl Iterator<Item = Proposition> {
        let loads = lits.iter().filter_map(|&lit| self.cargoes.load(lit));
        loads.filter_map(|load| Some(self.station(load, self.cargoes.site_among(lits, load.who)?)))
    }

    /// Adds to a step's preconditions that what its people bear is where they are.
    pub fn require(&mut self, step: &GroundStep, relaxed: &mut RelaxedTask, facts: &mut Vec<Proposition>) {
        if self.cargoes.is_empty() {
            return;
        }
        facts.extend(self.implied_by(step.precondition));
        let Some(venues) = &step.extras.venues else { return };
        for load in step.precondition.iter().filter_map(|&lit| self.cargoes.load(lit)) {
            let Some(cases) = self.cases_with(load, venues) else { continue };
            facts.push(*self.meetings.entry(cases).or_insert_with_key(|cases| {
                let meeting = relaxed.new_fact();
                cases.iter().for_each(|case| relaxed.add(None, case, &[meeting]));
                meeting
            }));
        }
    }

    /// Each case with the cargo in place of its bearer, so that all bearers share them. `None` if one has no site for them.
    fn cases_with(&self, load: Load, venues: &Venues) -> Option<Vec<Vec<Proposition>>> {
        let case = |(_, lits): (_, &[Lit])| {
            let site = self.cargoes.site_among(lits, load.who)?;
            let others = lits.iter().filter(|&&lit| lit != site.lit).map(|&lit| proposition(lit));
            Some(others.chain([self.station(load, site)]).collect())
        };
        venues.cases().map(case).collect()
    }

    /// Gives a step, which has its first operator, one more for each station that it may reach.
    pub fn add_operators(&self, label: Label, step: &GroundStep, relaxed: &mut RelaxedTask) {
        if self.cargoes.is_empty() {
            return;
        }
        let mut add = |further: &[Lit], station: Proposition| {
            let lits = [step.precondition, further].concat();
            let mut facts: Vec<_> = self.implied_by(&lits).collect();
            if !facts.contains(&station) {
                facts.extend(further.iter().map(|&lit| proposition(lit)));
                relaxed.add_effect(label, &facts, station);
            }
        };
        let may_make = |wanted: Lit| {
            let mut is_made = false;
            step.for_each_effect_lit(|lit| is_made |= lit == wanted);
            is_made
        };
        step.for_each_effect_lit(|lit| {
            if let Some(site) = self.cargoes.site(lit) {
                for &load in &self.cargoes.loads[site.who] {
                    let borne = (!may_make(load.lit)).then_some(load.lit);
                    add(borne.as_slice(), self.station(load, site));
                }
            }
            let Some(load) = self.cargoes.load(lit) else { return };
            // They get it where they stand, which is in one place only.
            let mut add_case =
                |case: &[Lit]| match self.cargoes.site_among(&[step.precondition, case].concat(), load.who) {
                    Some(site) => add(case, self.station(load, site)),
                    None => self.cargoes.sites[load.who]
                        .iter()
                        .for_each(|&site| add(&[case, &[site.lit]].concat(), self.station(load, site))),
                };
            match &step.extras.venues {
                Some(venues) => venues.cases().for_each(|(_, case)| add_case(case)),
                None => add_case(&[]),
            }
        });
    }
}
