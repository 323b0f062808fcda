package io.drumline.ingest.value;

import io.drumline.domain.Labelled;

/** How day, month and year follow each other in a date such as 01/02/27. */
public enum DateOrder implements Labelled {
    DMY,
    MDY,
    YMD
}
