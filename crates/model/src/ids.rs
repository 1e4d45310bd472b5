//! Typed indexes.

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            #[inline]
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// Index into `World::sources`.
    SourceId,
    /// Index into `World::types`.
    TypeId,
    /// Index into `World::objects`.
    ObjectId,
    /// Index into `World::predicates`.
    PredicateId,
    /// Index into `World::actions`.
    ActionId,
    /// Index into `World::cost_functions`.
    FunctionId,
    /// A slot in the binding of one action, trigger, rule, constraint or outcome. Its parameters take
    /// slots 0, 1, ... and each quantified variable within it takes a further slot of its own.
    VariableId,
    /// Index into `Task::facts`, and the fact's bit in a state.
    FactId,
    /// Index into `Task::steps`.
    StepId,
}
