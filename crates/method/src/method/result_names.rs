//! The names of values and checks in results, each of which must be its own.
//!
//! A row's value is `u[wheel]`, or `u_1` if it is numbered. Where that name would stand for two things, as when two
//! lists both have a `u`, each takes its list's name too: `bolts.u[1]`.

use std::collections::HashMap;
use std::hash::Hash;

use super::inputs::Qualified;
use super::{CheckId, CheckSlot, Inputs, ListId, Method, Role, Slot, VarId, own_name};

struct Claim<Key> {
    key: Key,
    usual: String,
    /// `None` outside lists, where a name never changes.
    qualified: Option<String>,
}

/// New names for those in lists that share theirs with another.
fn settle<Key: Copy + Eq + Hash>(claims: Vec<Claim<Key>>) -> HashMap<Key, String> {
    let mut claimants: HashMap<String, usize> = HashMap::new();
    for claim in &claims {
        *claimants.entry(claim.usual.clone()).or_default() += 1;
    }
    let mut renamed = HashMap::new();
    for claim in claims {
        let Some(mut name) = claim.qualified.filter(|_| claimants[&claim.usual] > 1) else { continue };
        // A check's id may have dots of its own.
        while claimants.contains_key(&name) {
            name.push('\'');
        }
        claimants.insert(name.clone(), 1);
        renamed.insert(claim.key, name);
    }
    renamed
}

impl Inputs {
    /// To be called once every list has its rows.
    pub fn settle_names(&mut self, method: &Method) {
        let qualified = |name: &str, list: Option<ListId>, row: usize| {
            list.map(|index| format!("{}.{}", method.lists[index].name, self.in_row(name, list, row)))
        };
        let vars = method.vars.indices().filter(|&var| method.vars[var].role != Role::Local);
        let values = vars.flat_map(|var| self.slots(method, var)).map(|slot| {
            let var = &method.vars[slot.var];
            Claim {
                key: slot,
                usual: self.usual_name(method, slot),
                qualified: qualified(&var.name, var.list, slot.row),
            }
        });
        let checks = self.check_slots(method).map(|key| {
            let check = &method.checks[key.check];
            let usual = self.in_row(&check.id, check.list, key.row);
            Claim { key, usual, qualified: qualified(&check.id, check.list, key.row) }
        });
        self.qualified = Qualified { values: settle(values.collect()), checks: settle(checks.collect()) };
    }

    /// `s`, or `s[wheel]`.
    pub fn in_row(&self, name: &str, list: Option<ListId>, row: usize) -> String {
        list.map_or_else(|| name.into(), |list| format!("{name}[{}]", self.lists[list][row].name))
    }

    fn usual_name(&self, method: &Method, slot: Slot) -> String {
        let var = &method.vars[slot.var];
        match var.has_step {
            true if var.numbered && var.list.is_some() => format!("{}_{}", var.name, slot.row + 1),
            true => self.in_row(&var.name, var.list, slot.row),
            false if var.is_passed && Self::column_name(method, slot.var) == var.name => {
                self.in_row(&var.name, var.list, slot.row)
            }
            false => Self::input_name(method, slot),
        }
    }

    /// `F`, or `loads.1.T` for a row's input.
    pub fn input_name(method: &Method, slot: Slot) -> String {
        let var = &method.vars[slot.var];
        var.list.map_or_else(
            || var.name.clone(),
            |list| format!("{}.{}.{}", method.lists[list].name, slot.row + 1, Self::column_name(method, slot.var)),
        )
    }

    /// A variable's name within its list: `x` for `left.x` in `left.loads`.
    pub fn column_name(method: &Method, var: VarId) -> &str {
        let var = &method.vars[var];
        let list = var.list.filter(|&list| method.lists[list].axes.len() == 1).map(|list| &method.lists[list].name);
        let chapter = list.and_then(|list| list.strip_suffix(own_name(list)));
        chapter.and_then(|chapter| var.name.strip_prefix(chapter)).unwrap_or(&var.name)
    }

    /// The slot's name in results and sweeps.
    pub fn name(&self, method: &Method, slot: Slot) -> String {
        self.qualified.values.get(&slot).cloned().unwrap_or_else(|| self.usual_name(method, slot))
    }

    /// The name of a check in one row.
    pub fn check_name(&self, method: &Method, key: CheckSlot) -> String {
        let check = &method.checks[key.check];
        self.qualified.checks.get(&key).cloned().unwrap_or_else(|| self.in_row(&check.id, check.list, key.row))
    }

    /// The checks that `name` stands for: one, or all that have it as their id.
    pub fn checks_named(&self, method: &Method, name: &str) -> Vec<CheckSlot> {
        let is_named = |key: &CheckSlot| method.checks[key.check].id == name || self.check_name(method, *key) == name;
        self.check_slots(method).filter(is_named).collect()
    }

    fn check_slots(&self, method: &Method) -> impl Iterator<Item = CheckSlot> {
        let rows =
            |check: CheckId| (0..self.row_count(method.checks[check].list)).map(move |row| CheckSlot { check, row });
        method.checks.indices().flat_map(rows)
    }

    /// Whether a reader must be told the list to know which value this is.
    pub fn is_qualified(&self, slot: Slot) -> bool {
        self.qualified.values.contains_key(&slot)
    }
}
