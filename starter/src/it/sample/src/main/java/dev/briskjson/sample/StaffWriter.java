package dev.briskjson.sample;

import jakarta.persistence.Entity;
import java.util.List;
import lombok.Getter;
import lombok.NoArgsConstructor;

@Entity
@Getter
@NoArgsConstructor
public class StaffWriter extends Author {
    private Integer salary;

    StaffWriter(int id, String penName, int salary) {
        super(id, penName, List.of());
        this.salary = salary;
    }
}
