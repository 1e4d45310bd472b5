//! Signs of where a parenthesis went wrong, in tokens that are known to be unbalanced.
//!
//! The best sign is a list that holds more or less than its kind must, such as a fact within a fact, or a
//! bare word in an `and`. The next best is a line indented as if a list had ended, or had not.
//! Each function returns indexes into the tokens.

use crate::landmarks::SECTIONS;
use crate::tokens::Token;

const OF_ONE: &[&str] = &[
    "not",
    ":not",
    "intends",
    "delegated",
    "avoids",
    "more",
    "less",
    "always",
    "sometime",
    "at-most-once",
    "non-executed",
    "require-step",
    "forbid-step",
];
const OF_TWO: &[&str] = &["when", "imply", "forall", "exists", "sometime-before", "sometime-after"];
const OF_MANY: &[&str] =
    &["and", "or", "(", "define", ":init", ":goal", ":predicates", ":steps", ":constraints"];
/// Their two operands may be words or lists.
const OF_TWO_VALUES: &[&str] =
    &["=", "<", "<=", ">", ">=", "-", "/", "increase", "decrease", "assign", "scale-up", "scale-down"];
const OF_MANY_VALUES: &[&str] = &["+", "*"];

/// A list that is open at some token.
struct OpenList<'t> {
    /// The index of its `(`.
    open: usize,
    head: Token<'t>,
    /// How many items it has so far, its head included.
    items: usize,
    /// How many of them are lists.
    lists: usize,
    first_list_column: Option<usize>,
}

/// The first token after a list's head at which `is_sign` holds of the open lists, with the innermost one's `(`.
fn find(tokens: &[Token], is_sign: impl Fn(&OpenList, usize, usize) -> bool) -> Option<(usize, usize)> {
    let mut open: Vec<OpenList> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if let Some(list) =
            open.last().filter(|list| index > list.open + 1 && is_sign(list, open.len(), index))
        {
            return Some((list.open, index));
        }
        if token.closes() {
            open.pop();
        } else if let Some(list) = open.last_mut() {
            list.items += 1;
        }
        if token.opens() {
            if let Some(list) = open.last_mut() {
                list.lists += 1;
                list.first_list_column.get_or_insert(token.column);
            }
            open.push(OpenList {
                open: index,
                head: *tokens.get(index + 1)?,
                items: 0,
                lists: 0,
                first_list_column: None,
            });
        }
    }
    None
}

/// Of the outermost formula in a stretch, which follows a key or stands in a section.
fn depth_of_formula(tokens: &[Token]) -> usize {
    if tokens.get(1).is_some_and(|it| it.is_one_of(&[":goal"])) { 2 } else { 1 }
}

/// The `(` that lacks its `)`, and the token before which that belongs.
pub fn missing_close(tokens: &[Token]) -> Option<(usize, usize)> {
    let is_overfull = |list: &OpenList, _, index: usize| {
        let head = &list.head;
        if head.is_one_of(OF_TWO_VALUES) {
            return tokens[index].opens() && list.items > 2;
        }
        let room = if head.is_one_of(OF_ONE)
            || (head.is_one_of(&["at"]) && tokens[list.open + 2].is_one_of(&["end"]))
        {
            1
        } else if head.is_one_of(OF_TWO) {
            2
        } else if head.is_one_of(OF_MANY) || head.is_one_of(OF_MANY_VALUES) || head.is_keyword() {
            usize::MAX
        } else {
            0
        };
        tokens[index].opens() && tokens[index - 1].text != "-" && list.lists >= room
    };
    // In `(>= (gold ?who 2)`, the number is the second operand, and no argument of the first.
    let holds_next_operand = |list: &OpenList, _, index: usize| {
        let is_operator = |token: &Token| token.is_one_of(OF_TWO_VALUES) || token.is_one_of(OF_MANY_VALUES);
        // An object may have a number for its name, as in `(= (gold 1) 2)`.
        let has_own_value =
            matches!(&tokens[index + 1..], [close, value, ..] if close.closes() && value.is_number());
        tokens[index].is_number()
            && !has_own_value
            && !is_operator(&list.head)
            && matches!(&tokens[..list.open], [.., open, head] if open.opens() && is_operator(head))
    };
    // The outermost formula can only end with the stretch, however its lines hang.
    let outermost = depth_of_formula(tokens);
    let is_outdented = |list: &OpenList, depth, index: usize| {
        let token = &tokens[index];
        depth > outermost
            && token.starts_line
            && !token.closes()
            && token.column <= tokens[list.open].column
            && list.first_list_column.is_some_and(|column| token.column < column)
            && !list.head.is_one_of(OF_TWO)
    };
    [find(tokens, is_overfull), find(tokens, holds_next_operand), find(tokens, is_outdented)]
        .into_iter()
        .flatten()
        .min_by_key(|&(_, index)| index)
}

/// The first of two `(`s in a row, unless it is how IPOCL's files start a list of facts.
pub fn doubled_open(tokens: &[Token]) -> Option<usize> {
    let is_doubled = |four: &[Token]| {
        let may_be_list_of_facts = four[0].is_keyword()
            && !four[0].is_one_of(&[":predicates"])
            && !four[3].is_one_of(&["and", "or"])
            && !four[3].text.starts_with('?');
        four[1].opens() && four[2].opens() && !four[1].is_supplied && !may_be_list_of_facts
    };
    // The second may be a section's, with which the next stretch starts.
    let last = tokens.last().filter(|it| it.opens() && !it.is_supplied).map(|_| tokens.len() - 1);
    tokens.windows(4).position(is_doubled).map(|index| index + 1).or(last)
}

/// A word that should have a `(` before it.
pub fn missing_open(tokens: &[Token]) -> Option<usize> {
    let is_word = |token: &Token| !token.opens() && !token.closes();
    if let [key, value, ..] = tokens
        && key.is_keyword()
        && is_word(value)
        && !value.is_one_of(&["nil"])
    {
        return Some(1);
    }
    let is_bare_word = |list: &OpenList, _, index: usize| {
        let head = &list.head;
        let token = &tokens[index];
        let is_first = index == list.open + 2;
        let wants_list = match head.is_one_of(&["intends", "delegated", "avoids"]) {
            true => index == list.open + 3,
            false => head.is_one_of(OF_MANY) || head.is_one_of(OF_ONE) || head.is_one_of(OF_TWO),
        };
        // Elsewhere, a variable may stand for a goal.
        let may_be_bare = token.text.starts_with('?') && !(is_first && head.is_one_of(&["forall", "exists"]));
        wants_list && is_word(token) && !token.is_keyword() && !may_be_bare
    };
    // IPOCL's keys `:goal` and `:constraints` have a list after them, as the sections of those names do.
    // So has an action's `:delegatable`.
    let is_bare_section = |pair: &[Token]| {
        pair[0].closes() && pair[1].is_one_of(SECTIONS) && !pair[1].is_one_of(&[":delegatable"])
    };
    let is_ipocl = tokens.iter().any(|token| token.is_one_of(&[":inits"]))
        || tokens.windows(2).any(|pair| pair[0].opens() && pair[1].opens());
    let section = tokens.windows(2).position(is_bare_section).filter(|_| !is_ipocl).map(|index| index + 1);
    find(tokens, is_bare_word).map(|(_, index)| index).into_iter().chain(section).min()
}

/// A `)` that ends a list whose items go on.
pub fn early_close(tokens: &[Token]) -> Option<usize> {
    let last_word = tokens.iter().rposition(|token| !token.closes())?;
    let ends_early = |list: &OpenList, depth, index: usize| {
        if !tokens[index].closes() || tokens[index].is_supplied || index > last_word {
            return false;
        }
        let next = &tokens[index + 1];
        let is_short = list.head.is_one_of(OF_TWO) && list.lists < 2;
        let is_aligned_within =
            next.starts_line && next.opens() && list.first_list_column == Some(next.column);
        let is_followed_by_close = depth > 1 && next.closes();
        is_short
            || is_aligned_within
            || (depth <= depth_of_formula(tokens) && !next.is_keyword() && !is_followed_by_close)
    };
    find(tokens, ends_early).map(|(_, index)| index)
}

/// Whether mended tokens could have been mended in no other way that means something else.
///
/// Most lists hold a fixed number of items, so a parenthesis in the wrong place leaves an error. But an item can move
/// unnoticed between an `or` and the `and` round it, and with two parentheses to place, between two `and`s.
pub fn leaves_no_choice(tokens: &[Token]) -> bool {
    let count =
        |heads: &[&str]| tokens.windows(2).filter(|it| it[0].opens() && it[1].is_one_of(heads)).count();
    let supplied = tokens.iter().filter(|token| token.is_supplied).count();
    // More that is missing, or an end in the middle of a fact, suggests a file that was cut short.
    let is_last_list_closed = tokens.iter().rfind(|token| !token.is_supplied).is_some_and(Token::closes);
    count(&["or", ":or", "+", "*"]) == 0
        && (supplied <= 1 || (supplied == 2 && is_last_list_closed && count(&["and", ":and"]) <= 1))
}
