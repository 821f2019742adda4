//! The indices of a method's checks, scopes and chapters.

index_vec::define_index_type! {
    pub struct CheckId = u32;
    DEBUG_FORMAT = "{}";
}

index_vec::define_index_type! {
    pub struct ScopeId = u32;
}

impl ScopeId {
    /// That of the method's own inputs and steps.
    pub const ROOT: Self = Self::from_raw_unchecked(0);
}

index_vec::define_index_type! {
    pub struct ChapterId = u32;
}
