using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Steel;

public enum Fabrication { Hot, ColdFormed, Welded }

/// <summary>A doubly symmetric profile, in m. y is the strong axis. A tube's wall is both its web and its flange.</summary>
/// <param name="Radius">Of the root of a rolled I.</param>
public sealed record SteelSection(ProfileShape Shape, Fabrication Made, double Height, double Width, double Web, double Flange, double Radius)
{
    public required double Area { get; init; }

    public required double Iy { get; init; }

    public required double Iz { get; init; }

    public required double It { get; init; }

    public required double ElasticY { get; init; }

    public required double ElasticZ { get; init; }

    public required double PlasticY { get; init; }

    public required double PlasticZ { get; init; }

    public bool IsOpen => Shape == ProfileShape.I;

    /// <summary>Between the flanges.</summary>
    public double WebHeight => Height - 2 * Flange;

    /// <summary>Iw, m⁶.</summary>
    public double Warping => IsOpen ? Iz * Math.Pow(Height - Flange, 2) / 4 : 0;

    /// <summary>The torque over the shear stress that it causes in uniform torsion, m³.</summary>
    public double TorsionModulus => Shape switch
    {
        ProfileShape.I => It / Math.Max(Web, Flange),
        ProfileShape.RoundTube => 2 * It / Height,
        _ => 2 * Web * ((Width - Web) * (Height - Web) - (4 - Math.PI) * Math.Pow(CornerRadius(Made, Web) - Web / 2, 2)),
    };

    /// <summary>Its walls and corners leave no flat part between them.</summary>
    public static bool IsSolid(SteelProfile profile)
    {
        var roots = 2 * (profile.RootRadius ?? 0);
        return profile.Shape == ProfileShape.I
            ? 2 * profile.FlangeThickness + roots >= profile.Height || profile.Thickness + roots >= profile.Width
            : (profile.Shape == ProfileShape.RoundTube ? 2 : 4) * profile.Thickness >= Math.Min(profile.Height, profile.Width ?? profile.Height);
    }

    public static SteelSection Of(SteelProfile profile)
    {
        var (height, width, thickness) = (profile.Height / 1000, (profile.Width ?? profile.Height) / 1000, profile.Thickness / 1000);
        var made = profile.HotFinished ? Fabrication.Hot : Fabrication.ColdFormed;
        return profile.Shape switch
        {
            ProfileShape.I => OfI(height, width, thickness, profile.FlangeThickness!.Value / 1000, (profile.RootRadius ?? 0) / 1000),
            ProfileShape.RectangularTube => OfRectangularTube(height, width, thickness, made),
            _ => OfRoundTube(height, thickness, made),
        };
    }

    private static SteelSection OfI(double h, double b, double tw, double tf, double r)
    {
        var hw = h - 2 * tf;
        var aboutY = Figure.Rectangle(b, h) - Figure.Rectangle(b - tw, hw) + Figure.Corners(r, hw / 2, outwards: false);
        var aboutZ = Figure.Rectangle(2 * tf, b) + Figure.Rectangle(hw, tw) + Figure.Corners(r, tw / 2, outwards: true);

        // The junctions of web and flange count by the circle inscribed in them.
        var circle = (Math.Pow(r + tw / 2, 2) + Math.Pow(r + tf, 2) - r * r) / (2 * r + tf);
        var junctions = r > 0 ? 2 * tw / tf * (0.145 + 0.1 * r / tf) * Math.Pow(circle, 4) : 0;
        var torsion = 2 * (b - 0.63 * tf) * Math.Pow(tf, 3) / 3 + hw * Math.Pow(tw, 3) / 3 + junctions;
        return Of(ProfileShape.I, r > 0 ? Fabrication.Hot : Fabrication.Welded, h, b, tw, tf, r, aboutY, aboutZ, torsion);
    }

    private static SteelSection OfRectangularTube(double h, double b, double t, Fabrication made)
    {
        var outer = CornerRadius(made, t);
        var inner = made == Fabrication.Hot ? t : outer - t;
        Figure About(double along, double across) =>
            Figure.Rectangle(across, along) - Figure.Corners(outer, along / 2, outwards: false)
            - Figure.Rectangle(across - 2 * t, along - 2 * t) + Figure.Corners(inner, along / 2 - t, outwards: false);

        var mean = (outer + inner) / 2;
        var (perimeter, enclosed) = (2 * (b + h - 2 * t) - 2 * mean * (4 - Math.PI), (b - t) * (h - t) - mean * mean * (4 - Math.PI));
        var torsion = Math.Pow(t, 3) * perimeter / 3 + 4 * enclosed * enclosed * t / perimeter;
        return Of(ProfileShape.RectangularTube, made, h, b, t, t, 0, About(h, b), About(b, h), torsion);
    }

    private static SteelSection OfRoundTube(double d, double t, Fabrication made)
    {
        var ring = Figure.Circle(d) - Figure.Circle(d - 2 * t);
        return Of(ProfileShape.RoundTube, made, d, d, t, t, 0, ring, ring, 2 * ring.Inertia);
    }

    /// <summary>The outer radius that EN 10210 and EN 10219 compute with.</summary>
    private static double CornerRadius(Fabrication made, double t) => t * (made == Fabrication.Hot ? 1.5 : t <= 0.006 ? 2 : t <= 0.010 ? 2.5 : 3);

    private static SteelSection Of(
        ProfileShape shape, Fabrication made, double h, double b, double tw, double tf, double r, Figure aboutY, Figure aboutZ, double torsion) =>
        new(shape, made, h, b, tw, tf, r)
        {
            Area = aboutY.Area,
            Iy = aboutY.Inertia,
            Iz = aboutZ.Inertia,
            It = torsion,
            ElasticY = 2 * aboutY.Inertia / h,
            ElasticZ = 2 * aboutZ.Inertia / b,
            PlasticY = aboutY.Plastic,
            PlasticZ = aboutZ.Plastic,
        };

    /// <summary>A plane figure, about an axis of its symmetry.</summary>
    private readonly record struct Figure(double Area, double Inertia, double Plastic)
    {
        public static Figure operator +(Figure a, Figure b) => new(a.Area + b.Area, a.Inertia + b.Inertia, a.Plastic + b.Plastic);

        public static Figure operator -(Figure a, Figure b) => new(a.Area - b.Area, a.Inertia - b.Inertia, a.Plastic - b.Plastic);

        public static Figure Rectangle(double width, double depth) => new(width * depth, width * Math.Pow(depth, 3) / 12, width * depth * depth / 4);

        public static Figure Circle(double diameter) =>
            new(Math.PI * diameter * diameter / 4, Math.PI * Math.Pow(diameter, 4) / 64, Math.Pow(diameter, 3) / 6);

        /// <summary>Four fillets between a right angle and a quarter circle, with their corners at a distance from the axis.</summary>
        public static Figure Corners(double radius, double distance, bool outwards)
        {
            var area = (4 - Math.PI) * radius * radius;
            var centre = distance + (outwards ? 1 : -1) * radius * (10 - 3 * Math.PI) / (12 - 3 * Math.PI);
            var own = 4 * (1.0 / 3 - Math.PI / 16 - 1 / (36 - 9 * Math.PI)) * Math.Pow(radius, 4);
            return new(area, own + area * centre * centre, area * centre);
        }
    }
}
