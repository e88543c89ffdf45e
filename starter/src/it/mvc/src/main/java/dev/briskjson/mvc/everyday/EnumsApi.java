package dev.briskjson.mvc.everyday;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Enums as bodies and as parameters. */
@RestController
@RequestMapping("/enums")
class EnumsApi {
    /** Its constant is of an anonymous subclass. */
    enum Direction {
        UP {
            @Override
            int step() {
                return 1;
            }
        };

        abstract int step();
    }

    enum Mode {
        FAST,
        UNKNOWN;

        @JsonCreator
        static Mode of(String name) {
            return "FAST".equals(name) ? FAST : UNKNOWN;
        }
    }

    enum Size {
        SMALL,
        @JsonEnumDefaultValue
        OTHER
    }

    @GetMapping("/constant")
    Direction constant() {
        return Direction.UP;
    }

    @GetMapping("/object")
    Object object() {
        return Direction.UP;
    }

    @GetMapping("/entity")
    ResponseEntity<Direction> entity() {
        return ResponseEntity.ok(Direction.UP);
    }

    @GetMapping("/future")
    CompletableFuture<Direction> future() {
        return CompletableFuture.completedFuture(Direction.UP);
    }

    @GetMapping("/map")
    Map<Direction, List<Direction>> map() {
        return Map.of(Direction.UP, List.of(Direction.UP));
    }

    @PostMapping("/direction")
    int step(@RequestBody Direction direction) {
        return direction.step();
    }

    @PostMapping("/mode")
    Mode body(@RequestBody Mode mode) {
        return mode;
    }

    @GetMapping("/parameter")
    String parameter(@RequestParam Mode m) {
        return m.name();
    }

    @GetMapping("/parameters")
    String parameters(@RequestParam List<Mode> m) {
        return m.toString();
    }

    @GetMapping("/optional")
    String optional(@RequestParam Optional<Mode> m) {
        return m.toString();
    }

    @GetMapping("/path/{m}")
    String path(@PathVariable Mode m) {
        return m.name();
    }

    @GetMapping("/header")
    String header(@RequestHeader("X-Mode") Mode m) {
        return m.name();
    }

    @GetMapping("/size")
    String size(@RequestParam Size s) {
        return s.name();
    }
}
