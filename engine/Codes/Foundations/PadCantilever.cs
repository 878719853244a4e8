namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>One side of a rigid pad, over its whole width, under a linear pressure that takes no tension. Distances are from the pad's centre, m.</summary>
/// <param name="Vertical">The reaction of the soil on the whole pad, kN.</param>
/// <param name="Eccentricity">Of that reaction, positive towards this side.</param>
/// <param name="Length">Of the pad, along the cantilever.</param>
/// <param name="Even">The water's push less the weight of the pad and its fill, kN for each metre of that length.</param>
public readonly record struct PadCantilever(double Vertical, double Eccentricity, double Length, double Even)
{
    /// <summary>The upward force on the part beyond a section, and its moment about a point, which stretches the bottom.</summary>
    public (double Shear, double Moment) Beyond(double section, double pivot)
    {
        var edge = Length / 2;
        if (section >= edge) return (0, 0);

        // A resultant at the very edge has already failed in bearing.
        var (load, offset) = (Math.Max(0, Vertical), Math.Clamp(Eccentricity, -0.49 * Length, 0.49 * Length));
        var contact = Math.Min(Length, 3 * (edge - Math.Abs(offset)));
        var (start, end) = offset >= 0 ? (edge - contact, edge) : (-edge, contact - edge);
        var (middle, from) = ((start + end) / 2, Math.Clamp(section, start, end));
        var slope = 12 * load * (offset - middle) / (contact * contact * contact);
        var (near, far, run) = (load / contact + slope * (from - middle), load / contact + slope * (end - middle), end - from);
        var (soil, even) = ((near + far) / 2 * run, Even * (edge - section));
        return (soil + even, soil * (from - pivot) + (near + 2 * far) * run * run / 6 + even * ((edge + section) / 2 - pivot));
    }
}
