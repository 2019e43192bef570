module Tides

VERSION < v"0.4-" && using Docile

export Wave, height, tidal_range

struct Wave
    amplitude::Float64
    period::Float64
end

height(waves, t) = sum(wave.amplitude * cos(2pi * t / wave.period) for wave in waves)

@doc doc"The largest difference between high and low water, $2 \sum_k A_k$." ->
tidal_range(waves) = 2 * sum(wave.amplitude for wave in waves)

end
