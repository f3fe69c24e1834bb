package dev.replan.formats.input;

/** How a date such as 03/04/2027 is read. */
public enum DateOrder {
    DMY,
    MDY
}
