namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>A standard fire on a panel, by the reduced section of EN 1995-1-2 §4.2.2. Depths are in mm and times in minutes.</summary>
/// <param name="Rate">β, mm a minute.</param>
/// <param name="ZeroStrength">d0, lost beyond the char.</param>
/// <param name="Plasterboard">One board on the exposed face, which falls when the timber starts to char.</param>
public sealed record Charring(double Minutes, double Rate, double ZeroStrength, bool LayersFallOff, double Plasterboard = 0)
{
    /// <summary>kfi, from the characteristic strength to its 20 % fractile. Table 2.1.</summary>
    public const double StrengthFactor = 1.15;

    public const double FloorZeroStrength = 7, WallZeroStrength = 10;

    /// <summary>Timber that loses its cover burns twice as fast for this depth. §3.4.3.2.</summary>
    private const double FastDepth = 25;

    private const double ThinnestRemnant = 3;

    /// <summary>(3.11).</summary>
    public double Delay => Math.Max(0, 2.8 * Plasterboard - 14);

    /// <summary>k0·d0. Table 4.1.</summary>
    public double Weakened => ZeroStrength * Math.Min(1, Minutes / Math.Max(20, Delay));

    /// <summary>Of the char, from the last face.</summary>
    public double Depth(Laminate panel)
    {
        var (left, depth, bared) = (Minutes - Delay, 0.0, Delay > 0);
        foreach (var thickness in LayersFallOff ? panel.Plies.Reverse().Select(ply => ply.Thickness) : [panel.Thickness])
        {
            var fast = bared ? Math.Min(FastDepth, thickness) : 0;
            Burn(fast, 2 * Rate);
            Burn(thickness - fast, Rate);
            bared = true;
        }

        return depth;

        void Burn(double thickness, double rate)
        {
            depth += Math.Clamp(left * rate, 0, thickness);
            left -= thickness / rate;
        }
    }

    /// <summary>What is left when the last face burns, or both. It may have no layers.</summary>
    public Laminate Residual(Laminate panel, bool bothFaces = false)
    {
        var left = Trim(panel.Plies, Depth(panel) + Weakened);
        if (!bothFaces) return new(left);

        left.Reverse();
        return new(Trim(left, Depth(new([.. panel.Plies.Reverse()])) + Weakened));
    }

    private static List<Ply> Trim(IReadOnlyList<Ply> plies, double lost)
    {
        var left = plies.ToList();
        while (left.Count > 0 && (lost > 0 || !left[^1].Along))
        {
            var remnant = left[^1] with { Thickness = left[^1].Thickness - Math.Max(0, lost) };
            lost -= left[^1].Thickness;
            left.RemoveAt(left.Count - 1);
            if (remnant is { Along: true, Thickness: >= ThinnestRemnant }) left.Add(remnant);
        }

        return left;
    }
}
