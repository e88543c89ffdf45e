package dev.briskjson.behaviour;

import java.util.List;

/** The releases whose JSON is recorded. Each has cases of its own, because those must run on its jar. */
enum Release {
    /** Commit a449afc. */
    FIRST("written.txt"),

    /** Commit 93819ae. */
    SECOND("93819ae/written.txt");

    final String file;

    Release(String file) {
        this.file = file;
    }

    List<ReleasedCase> cases() {
        return switch (this) {
            case FIRST -> ReleasedCases.all();
            case SECOND -> SecondReleaseCases.all();
        };
    }
}
