package dev.replan.api.live;

/** What a shop counts. Later releases may add to it. */
public enum Counter {
    /** Events stored. */
    EVENTS_ACCEPTED,
    /** Events whose id was stored already. */
    EVENTS_DUPLICATE,
    /** Events in submissions that were refused. */
    EVENTS_REFUSED,
    /** Transactions committed; fewer than submissions when they were grouped. */
    COMMITS,
    /** Revisions published. */
    REVISIONS,
    /** Full reschedules begun. */
    SEARCHES,
    /** Searches that newer events overtook. */
    SEARCHES_SUPERSEDED,
    /** Searches whose plan was published. */
    SEARCHES_PUBLISHED
}
