package shop;

import dev.briskjson.annotation.JsonName;

public enum State {
    IN_TRANSIT,
    @JsonName("done")
    DELIVERED
}
