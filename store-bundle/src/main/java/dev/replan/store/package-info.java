/** The store in SQL, on SQLite or PostgreSQL. */
@NullMarked
package dev.replan.store;

import org.jspecify.annotations.NullMarked;
