//! Which menus lead to which. Nothing here recurses, since a chain of menus can be as long as the file.

use crate::check::model::{Model, Way};

/// For each menu, whether it is one of `starts`, or one of those leads to it by ways that `follows` accepts.
pub fn onwards(model: &Model, starts: Vec<bool>, follows: fn(Way) -> bool) -> Vec<bool> {
    spread(starts, links(model, follows))
}

/// For each menu, whether it is one of `ends`, or leads to one of those.
pub fn backwards(model: &Model, ends: Vec<bool>, follows: fn(Way) -> bool) -> Vec<bool> {
    spread(ends, links(model, follows).map(|(from, to)| (to, from)))
}

/// For each menu, whether it is opened in a way that `opens` accepts, or by `next menu` takes the place of one that is.
pub fn opened_by(model: &Model, opens: fn(Way) -> bool) -> Vec<bool> {
    let mut opened = vec![false; model.menus.len()];
    for (_, to) in links(model, opens) {
        opened[to] = true;
    }
    onwards(model, opened, |way| way == Way::Next)
}

fn links(model: &Model, follows: fn(Way) -> bool) -> impl Iterator<Item = (usize, usize)> {
    model.menus.iter().enumerate().flat_map(move |(from, menu)| {
        menu.targets().filter(move |target| follows(target.way)).map(move |target| (from, target.menu))
    })
}

fn spread(mut marked: Vec<bool>, links: impl Iterator<Item = (usize, usize)>) -> Vec<bool> {
    let mut waiting: Vec<usize> = (0..marked.len()).filter(|&index| marked[index]).collect();
    if waiting.is_empty() {
        return marked;
    }
    let mut neighbours = vec![Vec::new(); marked.len()];
    for (from, to) in links {
        neighbours[from].push(to);
    }
    while let Some(index) = waiting.pop() {
        for &next in &neighbours[index] {
            if !std::mem::replace(&mut marked[next], true) {
                waiting.push(next);
            }
        }
    }
    marked
}
