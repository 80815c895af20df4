//! Models for CAD and slides, held against outside readers.
