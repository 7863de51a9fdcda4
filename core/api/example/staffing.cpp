#include <dynpert/engine.h>

#include <iostream>

int main()
{
    const char* project = R"({"format": "dynpert", "version": 1, "arrival_rate": 4, "deadline": 3,
        "goals": {"cost": {"goal": 13, "weight": 0}, "mean": {"goal": 1, "weight": 1}},
        "activities": [{"id": "Strip", "mean_time": 0.4, "cost": "x"},
                       {"id": "Repair", "after": ["Strip"], "mean_time": 0.9, "cost": "2x"}]})";
    try {
        const dynpert::engine::Optimum best = dynpert::engine::optimize(project);
        for (const auto& [id, servers] : best.answer.allocation)
            std::cout << id << ": " << servers << " servers\n";
        std::cout << best.status << ", 90% done within " << best.answer.quantile(0.9) << '\n';
    } catch (const dynpert::engine::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
