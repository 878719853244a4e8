namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary><see cref="FirstYield"/> is reached when the outer bar yields or the concrete is at its peak: the limit of a non-dissipative member.</summary>
public enum SectionLimit { Ultimate, FirstYield }

/// <summary>A limiting strain plane that balances an axial force. Moments are in kN·m, about the centroid of the gross concrete.</summary>
/// <param name="MomentX">Positive when it compresses the side at +y.</param>
/// <param name="MomentY">Positive when it compresses the side at +x.</param>
/// <param name="NeutralAxis">From the most compressed fibre, m. It may lie outside the section.</param>
/// <param name="Compression">The resultant in the concrete, kN.</param>
/// <param name="CompressionArm">From the centroid to that resultant, at right angles to the neutral axis, m.</param>
public readonly record struct SectionState(double MomentX, double MomentY, double NeutralAxis, double Curvature, double Compression, double CompressionArm);

/// <summary>
/// Axial force and bending of any section by plane sections, with no concrete in tension and elastic-plastic steel. NTC 2018 §4.1.2.3.4.
/// Axial forces are in kN, positive in compression.
/// </summary>
public sealed class PlaneSections(ConcreteSection section, SectionLaws laws, SectionLimit limit = SectionLimit.Ultimate)
{
    /// <summary>A Gauss rule on 0 to 1 that is exact for the moments of a parabola over a trapezium.</summary>
    private static readonly double[] GaussPoints = [0.5 - Math.Sqrt(0.15), 0.5, 0.5 + Math.Sqrt(0.15)], GaussWeights = [5.0 / 18, 8.0 / 18, 5.0 / 18];

    private readonly bool _block = laws.Law == ConcreteLaw.StressBlock && limit == SectionLimit.Ultimate;

    private enum Fibre { Block, Parabola, Smeared }

    /// <summary>At the uniform strain εc2.</summary>
    public double SquashLoad =>
        Units.MPaToKPa(laws.Fcd) * section.Area + Units.BarForce(section.SteelArea, laws.SteelStress(laws.PeakStrain) - (laws.DeductBars ? laws.Fcd : 0));

    public double TensileResistance => Units.BarForce(section.SteelArea, laws.Fyd);

    /// <summary>With the neutral axis at right angles to a unit vector that points to the compressed side. Null if no state balances the force.</summary>
    public SectionState? Towards(double x, double y, double axialForce)
    {
        // The depth of the axis runs to infinity both ways, so the search is on a bounded parameter.
        var extent = section.Extent(x, y);
        var reachesTension = extent.OuterBar > 0 && (limit == SectionLimit.FirstYield || double.IsFinite(laws.SteelStrainLimit));
        var (low, high) = (reachesTension ? -1 + 1e-6 : 1e-9, 1 - 1e-6);
        var (below, above) = (Integrate(Plane(x, y, extent, low), out _).Force - axialForce, Integrate(Plane(x, y, extent, high), out _).Force - axialForce);
        if (!(below <= 0 && above >= 0)) return null;

        var search = new FalsePosition(low, high, below, above, 1e-11);
        while (true)
        {
            var plane = Plane(x, y, extent, search.Trial);
            var all = Integrate(plane, out var concrete);
            if (!search.Settles(all.Force - axialForce)) continue;

            return new(
                all.Along * y - all.Across * x, all.Along * x + all.Across * y, plane.Top - plane.Axis, plane.Curvature, concrete.Force,
                concrete.Force > 0 ? concrete.Along / concrete.Force : extent.Top);
        }
    }

    /// <summary>
    /// The state whose moment lies on the line of the acting one, and farthest along it. Its neutral axis is in general not parallel to the moment.
    /// No moment counts as a positive one about x. Null if there is no such state.
    /// </summary>
    public SectionState? Along(double axialForce, double momentX, double momentY)
    {
        var heading = Heading(momentX, momentY);
        var (sin, cos) = Math.SinCos(heading);
        if (Turned(heading) is not { } square) return null;

        var offset = Offset(square);
        if (Math.Abs(offset) <= 1e-9 * double.Hypot(square.MomentX, square.MomentY)) return square;

        var other = heading - Math.CopySign(Math.PI / 2, offset);
        if (Turned(other) is not { } sideways || Offset(sideways) * offset > 0) return null;

        var search = offset > 0 ? new FalsePosition(other, heading, Offset(sideways), offset, 1e-8) : new(heading, other, offset, Offset(sideways), 1e-8);
        while (true)
        {
            var state = Turned(search.Trial);
            if (state is not { } found || search.Settles(Offset(found))) return state;
        }

        SectionState? Turned(double angle) => Towards(Math.Cos(angle), Math.Sin(angle), axialForce);

        double Offset(SectionState state) => cos * state.MomentX - sin * state.MomentY;
    }

    /// <summary>The resistance in the direction of the acting moment, never under zero.</summary>
    public double Resistance(double axialForce, double momentX, double momentY) => Math.Max(0, Reach(axialForce, momentX, momentY));

    /// <summary>Uneven steel may balance a large axial force only together with a moment: the least one, in the direction of the acting moment.</summary>
    public double LeastMoment(double axialForce, double momentX, double momentY) =>
        Math.Max(0, -Reach(axialForce, momentX == 0 && momentY == 0 ? -1 : -momentX, -momentY));

    private static double Heading(double momentX, double momentY) => momentX == 0 && momentY == 0 ? Math.PI / 2 : Math.Atan2(momentX, momentY);

    private double Reach(double axialForce, double momentX, double momentY)
    {
        var (sin, cos) = Math.SinCos(Heading(momentX, momentY));
        return Along(axialForce, momentX, momentY) is { } state ? state.MomentX * sin + state.MomentY * cos : 0;
    }

    private StrainPlane Plane(double x, double y, SectionExtent extent, double parameter)
    {
        var depth = extent.Depth * parameter / (1 - Math.Abs(parameter));
        var concrete = depth <= 0 ? double.PositiveInfinity
            : limit == SectionLimit.FirstYield ? laws.PeakStrain / depth
            : depth <= extent.Depth ? laws.CrushingStrain / depth
            : laws.PeakStrain / (depth - (1 - laws.PeakStrain / laws.CrushingStrain) * extent.Depth);
        var steel = depth >= extent.OuterBar ? double.PositiveInfinity
            : (limit == SectionLimit.FirstYield ? laws.YieldStrain : laws.SteelStrainLimit) / (extent.OuterBar - depth);
        return new(x, y, extent.Top, extent.Top - depth, Math.Min(concrete, steel));
    }

    private Resultant Integrate(in StrainPlane plane, out Resultant concrete)
    {
        var sum = default(Resultant);
        var plateau = _block ? plane.Top - laws.BlockDepth * (plane.Top - plane.Axis) : plane.Axis + laws.PeakStrain / plane.Curvature;
        AddBand(ref sum, plane, plateau, double.PositiveInfinity, Fibre.Block);
        if (!_block) AddBand(ref sum, plane, plane.Axis, plateau, Fibre.Parabola);

        concrete = sum;
        foreach (var bar in section.Steel)
        {
            var height = bar.X * plane.X + bar.Y * plane.Y;
            var strain = plane.Curvature * (height - plane.Axis);
            var displaced = !laws.DeductBars ? 0 : !_block ? laws.ParabolaStress(strain) : height > plateau ? laws.Fcd : 0;
            sum.Add(Units.BarForce(bar.Area, laws.SteelStress(strain) - displaced), height, bar.X * plane.Y - bar.Y * plane.X);
        }

        if (section.SmearedSteel > 0)
        {
            var elastic = laws.YieldStrain / plane.Curvature;
            AddBand(ref sum, plane, double.NegativeInfinity, plane.Axis - elastic, Fibre.Smeared);
            AddBand(ref sum, plane, plane.Axis - elastic, plane.Axis + elastic, Fibre.Smeared);
            AddBand(ref sum, plane, plane.Axis + elastic, double.PositiveInfinity, Fibre.Smeared);
        }

        return sum;
    }

    /// <summary>The stresses between two heights, by Green's theorem: each edge adds the strip between itself and the line through the centroid.</summary>
    private void AddBand(ref Resultant sum, in StrainPlane plane, double lowest, double highest, Fibre fibre)
    {
        var last = section.Corners[^1];
        var (fromHeight, fromSide) = (last.X * plane.X + last.Y * plane.Y, last.X * plane.Y - last.Y * plane.X);
        foreach (var corner in section.Corners)
        {
            var (height, side) = (corner.X * plane.X + corner.Y * plane.Y, corner.X * plane.Y - corner.Y * plane.X);
            var (start, end) = (Math.Clamp(fromHeight, lowest, highest), Math.Clamp(height, lowest, highest));
            for (var i = 0; start != end && i < GaussPoints.Length; i++)
            {
                var at = start + GaussPoints[i] * (end - start);
                var (width, strain) = (fromSide + (side - fromSide) * (at - fromHeight) / (height - fromHeight), plane.Curvature * (at - plane.Axis));
                var stress = fibre switch
                {
                    Fibre.Block => laws.Fcd,
                    Fibre.Parabola => laws.ParabolaStress(strain),
                    _ => section.SmearedSteel / 1e6 * laws.SteelStress(strain),
                };
                sum.Add(Units.MPaToKPa(stress) * width * GaussWeights[i] * (end - start), at, width / 2);
            }

            (fromHeight, fromSide) = (height, side);
        }
    }

    /// <summary>Heights are measured from the centroid along the unit vector (X, Y).</summary>
    private readonly record struct StrainPlane(double X, double Y, double Top, double Axis, double Curvature);

    private struct Resultant
    {
        public double Force, Along, Across;

        public void Add(double force, double height, double side) => (Force, Along, Across) = (Force + force, Along + force * height, Across + force * side);
    }
}
