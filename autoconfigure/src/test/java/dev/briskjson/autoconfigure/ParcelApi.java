package dev.briskjson.autoconfigure;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonRequired;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The endpoints that several applications in these tests share. */
@RestController
class ParcelApi {
    enum State {
        PACKED,
        IN_TRANSIT
    }

    record Parcel(int itemCount, State state) {}

    record Label(String text) {
        Label {
            if ("forbidden".equals(text)) {
                throw new IllegalArgumentException("the label is on the block list");
            }
        }
    }

    record Unbindable(@JsonRequired @JsonDefault("1") int worker) {}

    /** Fails while it is written if its number is negative. */
    record Fragile(int number) {
        @Override
        public int number() {
            if (number < 0) {
                throw new IllegalStateException("the scale is offline");
            }
            return number;
        }
    }

    @PostMapping("/parcels")
    Parcel parcel(@RequestBody Parcel parcel) {
        return parcel;
    }

    @PostMapping("/labels")
    ResponseEntity<Label> label(@RequestBody Label label) {
        return ResponseEntity.ok(label);
    }

    @PostMapping("/unbindable")
    void unbindable(@RequestBody Unbindable body) {}

    @GetMapping("/states/{first}")
    String states(@PathVariable State first, @RequestParam(defaultValue = "") List<State> more) {
        return first + " " + more;
    }

    @GetMapping("/fragile")
    List<Fragile> fragile(@RequestParam int sound, @RequestParam(defaultValue = "0") int last) {
        return IntStream.concat(IntStream.range(0, sound), IntStream.of(last))
                .mapToObj(Fragile::new)
                .toList();
    }
}
