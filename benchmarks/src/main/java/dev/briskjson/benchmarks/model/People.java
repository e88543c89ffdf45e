package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** A long list of flat beans. */
@CompiledJson
@SuppressWarnings("NullAway.Init") // Beans are filled through their setters.
public class People {
    private List<Person> people;

    public List<Person> getPeople() {
        return people;
    }

    public void setPeople(List<Person> people) {
        this.people = people;
    }

    public static class Person {
        private long id;
        private String firstName;
        private String lastName;
        private String email;
        private String phone;
        private String street;
        private String city;
        private String postalCode;
        private String country;
        private String company;
        private double balance;
        private double score;
        private boolean active;
        private LocalDate birthDate;
        private Instant registeredAt;

        public long getId() {
            return id;
        }

        public void setId(long id) {
            this.id = id;
        }

        public String getFirstName() {
            return firstName;
        }

        public void setFirstName(String firstName) {
            this.firstName = firstName;
        }

        public String getLastName() {
            return lastName;
        }

        public void setLastName(String lastName) {
            this.lastName = lastName;
        }

        public String getEmail() {
            return email;
        }

        public void setEmail(String email) {
            this.email = email;
        }

        public String getPhone() {
            return phone;
        }

        public void setPhone(String phone) {
            this.phone = phone;
        }

        public String getStreet() {
            return street;
        }

        public void setStreet(String street) {
            this.street = street;
        }

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }

        public String getPostalCode() {
            return postalCode;
        }

        public void setPostalCode(String postalCode) {
            this.postalCode = postalCode;
        }

        public String getCountry() {
            return country;
        }

        public void setCountry(String country) {
            this.country = country;
        }

        public String getCompany() {
            return company;
        }

        public void setCompany(String company) {
            this.company = company;
        }

        public double getBalance() {
            return balance;
        }

        public void setBalance(double balance) {
            this.balance = balance;
        }

        public double getScore() {
            return score;
        }

        public void setScore(double score) {
            this.score = score;
        }

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean active) {
            this.active = active;
        }

        public LocalDate getBirthDate() {
            return birthDate;
        }

        public void setBirthDate(LocalDate birthDate) {
            this.birthDate = birthDate;
        }

        public Instant getRegisteredAt() {
            return registeredAt;
        }

        public void setRegisteredAt(Instant registeredAt) {
            this.registeredAt = registeredAt;
        }
    }
}
