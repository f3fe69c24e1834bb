/** What each route of the API does. */
@NullMarked
package dev.replan.web.routes;

import org.jspecify.annotations.NullMarked;
