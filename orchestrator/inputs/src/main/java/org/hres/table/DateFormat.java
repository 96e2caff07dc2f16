package org.hres.table;

/** How to read a time column that does not show it by itself. */
public enum DateFormat {
    /** As the cells prove; a doubt is refused. */
    AUTOMATIC,
    /** 01/02/2024 is 1 February. */
    DAY_FIRST,
    /** 01/02/2024 is 2 January. */
    MONTH_FIRST,
    /** Days since 30 December 1899, as spreadsheets count. */
    SERIAL
}
