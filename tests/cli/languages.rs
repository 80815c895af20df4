//! Russian and Azerbaijani on the command line and in figures.
