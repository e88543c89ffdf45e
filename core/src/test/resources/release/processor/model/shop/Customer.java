package shop;

public class Customer {
    public double rating;
    private String fullName = "unknown";
    private boolean active;

    public String getFullName() {
        Callers.note();
        return fullName;
    }

    public void setFullName(String fullName) {
        Callers.note();
        this.fullName = fullName;
    }

    public boolean isActive() {
        return active;
    }

    public void setActive(boolean active) {
        this.active = active;
    }

    @Override
    public String toString() {
        return "Customer[" + rating + ", " + fullName + ", " + active + "]";
    }
}
