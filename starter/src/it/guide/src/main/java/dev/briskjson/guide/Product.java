package dev.briskjson.guide;

import dev.briskjson.annotation.JsonIgnore;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Entity
class Product {
    @Id
    @JsonIgnore(when = JsonIgnore.When.READING)
    public long id;

    @NotBlank
    public String name = "";

    @PositiveOrZero
    public int stock;

    @ManyToOne(fetch = FetchType.LAZY)
    @JsonIgnore
    public @Nullable Product successor;
}
