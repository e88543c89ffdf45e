package dev.briskjson.benchmarks.cases;

import dev.briskjson.benchmarks.libraries.Mapper;
import dev.briskjson.benchmarks.reference.WrongAnswerException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads a merge patch and applies it to a bean, as a PATCH handler does. */
final class Patches {
    private Patches() {}

    public static final class Account {
        private String name = "Ada";
        private String mail = "ada@example.com";
        private @Nullable String note = "call first";
        private int credit = 100;
        private boolean active;
        private List<String> tags = List.of();
        private Address address = new Address();

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public String getMail() {
            return mail;
        }

        public void setMail(String mail) {
            this.mail = mail;
        }

        public @Nullable String getNote() {
            return note;
        }

        public void setNote(@Nullable String note) {
            this.note = note;
        }

        public int getCredit() {
            return credit;
        }

        public void setCredit(int credit) {
            this.credit = credit;
        }

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean active) {
            this.active = active;
        }

        public List<String> getTags() {
            return tags;
        }

        public void setTags(List<String> tags) {
            this.tags = tags;
        }

        public Address getAddress() {
            return address;
        }

        public void setAddress(Address address) {
            this.address = address;
        }

        List<@Nullable Object> state() {
            return Arrays.asList(name, mail, note, credit, active, tags, address.city, address.zip);
        }
    }

    public static final class Address {
        private String city = "Oslo";
        private String zip = "0150";

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }

        public String getZip() {
            return zip;
        }

        public void setZip(String zip) {
            this.zip = zip;
        }
    }

    static Task ofOneMember(Mapper mapper) {
        return of(
                mapper,
                "{\"credit\":250}",
                Arrays.asList("Ada", "ada@example.com", "call first", 250, false, List.of(), "Oslo", "0150"));
    }

    static Task ofSeveral(Mapper mapper) {
        return of(
                mapper,
                "{\"mail\":\"ada@example.org\",\"note\":null,\"credit\":250,\"tags\":[\"gold\",\"early\"],\"address\":{\"zip\":\"0151\"}}",
                Arrays.asList("Ada", "ada@example.org", null, 250, false, List.of("gold", "early"), "Oslo", "0151"));
    }

    private static Task of(Mapper mapper, String patch, List<@Nullable Object> expected) {
        byte[] json = patch.getBytes(StandardCharsets.UTF_8);
        BiConsumer<byte[], Object> patcher = mapper.patcher(Account.class, Address.class);
        Task.Operation operation = () -> {
            Account account = new Account();
            patcher.accept(json, account);
            return account;
        };
        return new Task(operation, () -> {
            List<@Nullable Object> state = ((Account) Objects.requireNonNull(operation.run())).state();
            if (!state.equals(expected)) {
                throw new WrongAnswerException("the patched bean has " + state);
            }
        });
    }
}
