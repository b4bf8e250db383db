package org.lbw.engine.internal.remote;

/** The first byte of a message from the {@link Leader} to each {@link Follower}: the method that all are to call. */
enum Call {
    ADVANCE,
    SET,
    POKE,
    IS_SETTLED,
    IS_VECTOR,
    WRITE,
    SAVE,
    RESTORE,
    REGION_AT,
    SAMPLE,
    SUM,
    MAX,
    MIN,
    FIRST_WHERE,
    SUM_OVER_LINKS,
    CLOSE
}
