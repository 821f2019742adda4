//! Chains, hooks, brackets, joints, pads and ropes.
