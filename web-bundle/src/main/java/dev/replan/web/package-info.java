/** Puts the API and the board on the HTTP whiteboard. */
@NullMarked
package dev.replan.web;

import org.jspecify.annotations.NullMarked;
